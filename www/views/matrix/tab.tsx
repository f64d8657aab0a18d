import type { JSX } from "preact";
import { defineTab } from "../../shell/tab.ts";
import { AnswerCard } from "./AnswerCard.tsx";
import { EXAMPLES } from "./examples.ts";
import { InputCard } from "./InputCard.tsx";
import { Pictures } from "./Pictures.tsx";
import { useQuestion } from "./question.ts";
import { Steps } from "./Steps.tsx";
import { matrixSlice } from "./slice.ts";
import "./matrix.css";

function View(): JSX.Element {
  const question = useQuestion();
  const { isLarge } = question;
  return (
    <div class="workspace matrix-tab">
      <div class={isLarge ? "side backstage" : "side"}>
        <InputCard question={question} />
        {!isLarge && <AnswerCard question={question} />}
      </div>
      {isLarge ? <Pictures question={question} /> : <Steps question={question} />}
    </div>
  );
}

export default defineTab({
  title: "Matrix",
  order: 1,
  slice: matrixSlice,
  examples: EXAMPLES,
  View,
  modular: true,
});

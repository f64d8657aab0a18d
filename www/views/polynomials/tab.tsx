import type { JSX } from "preact";
import { defineTab } from "../../shell/tab.ts";
import { AnswerCard } from "./AnswerCard.tsx";
import { CensusCard } from "./CensusCard.tsx";
import { useCoefficients } from "./coefficients.ts";
import { EXAMPLES } from "./examples.ts";
import { ListCard } from "./ListCard.tsx";
import { QuestionCard } from "./QuestionCard.tsx";
import { useQuestion } from "./question.ts";
import { Steps } from "./Steps.tsx";
import { polynomialsSlice } from "./slice.ts";
import "./polynomials.css";

function View(): JSX.Element {
  const { view, kind, terms } = polynomialsSlice.state;
  const coefficients = useCoefficients();
  const question = useQuestion(view, coefficients);
  const listed = JSON.stringify([coefficients?.over, coefficients?.degree, kind, terms]);
  return (
    <div class="workspace polynomials-tab" data-view={view}>
      <div class={view === "list" ? "side backstage" : "side"}>
        <QuestionCard boxes={question.boxes} extension={coefficients?.extension ?? false} />
        {view === "list" || view === "sieve" ? <CensusCard {...question} /> : <AnswerCard {...question} />}
      </div>
      {view === "list" ? <ListCard key={listed} {...question} /> : <Steps {...question} />}
    </div>
  );
}

export default defineTab({
  title: "Polynomials",
  order: 2,
  slice: polynomialsSlice,
  examples: EXAMPLES,
  View,
});

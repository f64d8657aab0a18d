import type { JSX } from "preact";
import { Select } from "../../components/Select.tsx";
import { Stepper } from "../../components/stepper/Stepper.tsx";
import { defineTab } from "../../shell/tab.ts";
import { useField } from "../../state/field.ts";
import { Costs, chooseMethod } from "./Costs.tsx";
import { EXAMPLES } from "./examples.ts";
import { History } from "./History.tsx";
import { InputCard } from "./InputCard.tsx";
import { OpenInverse } from "./OpenInverse.tsx";
import { useQuestion } from "./question.ts";
import { calculatorSlice, inversionMethods } from "./slice.ts";
import "./calculator.css";

function View(): JSX.Element {
  const field = useField();
  const { method, step } = calculatorSlice.state;
  const question = useQuestion();
  const { view, isField, job, wait } = question;
  const methods = view === "inverse" ? inversionMethods(isField) : [];
  const hasMethods = methods.length > 1;
  return (
    <div class="workspace calculator-tab">
      <div class="side">
        <InputCard question={question} />
        {view === "expression" && <History />}
        {hasMethods && (
          <Costs field={field} element={job?.task === "inverse" ? job.a : undefined} wait={wait} />
        )}
      </div>
      <Stepper
        job={job && { topic: "element", ...job }}
        wait={wait}
        step={step}
        onStep={(step) => calculatorSlice.set({ step })}
        aside={({ inverts }) => inverts && <OpenInverse element={inverts} />}
        placeholder={`The steps appear once the ${field ? "input has a value" : "field above is valid"}.`}
        tools={
          hasMethods && <Select label="Method" value={method} options={methods} onChange={chooseMethod} />
        }
      />
    </div>
  );
}

export default defineTab({
  title: "Calculator",
  order: 4,
  slice: calculatorSlice,
  examples: EXAMPLES,
  modular: true,
  View,
});

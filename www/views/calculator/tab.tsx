import type { JSX } from "preact";
import { Select } from "../../components/Select.tsx";
import { Stepper } from "../../components/stepper/Stepper.tsx";
import { defineTab } from "../../shell/tab.ts";
import { useField } from "../../state/field.ts";
import { MENUS } from "../../state/methods.ts";
import { Costs, chooseMethod } from "./Costs.tsx";
import { EXAMPLES } from "./examples.ts";
import { History } from "./History.tsx";
import { InputCard } from "./InputCard.tsx";
import { OpenInverse } from "./OpenInverse.tsx";
import { useQuestion } from "./question.ts";
import { calculatorSlice } from "./slice.ts";
import { usable } from "./views.ts";
import "./calculator.css";

function View(): JSX.Element {
  const field = useField();
  const { method, logarithmMethod, step } = calculatorSlice.state;
  const question = useQuestion();
  const { view, isField, job, wait, answer } = question;
  const inversions = view.value === "inverse" ? usable(MENUS.elementInverse, isField) : [];
  // What has no answer has no steps, and the input card says why. Euclid's refusal adds the gcd.
  const hasSteps = view.value === "inverse" || !answer.problem;
  return (
    <div class="workspace calculator-tab">
      <div class="side">
        <InputCard question={question} />
        {view.value === "expression" && <History />}
        {inversions.length > 1 && (
          <Costs field={field} element={job?.task === "inverse" ? job.a : undefined} wait={wait} />
        )}
      </div>
      <Stepper
        job={job && hasSteps ? { element: job } : undefined}
        wait={wait || answer.pending}
        step={step}
        onStep={(step) => calculatorSlice.set({ step })}
        aside={({ inverts }) => inverts && <OpenInverse element={inverts} />}
        placeholder={`The steps appear once the ${field ? "input has an answer" : "field above is valid"}.`}
        tools={
          view.value === "logarithm" ? (
            <Select
              label="Method"
              value={logarithmMethod}
              options={MENUS.logarithm}
              onChange={(logarithmMethod) => calculatorSlice.set({ logarithmMethod, step: 0 })}
            />
          ) : (
            inversions.length > 1 && (
              <Select label="Method" value={method} options={inversions} onChange={chooseMethod} />
            )
          )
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

import type { JSX } from "preact";
import { Select } from "../../components/Select.tsx";
import { Stepper } from "../../components/stepper/Stepper.tsx";
import type { Legend } from "../../components/stepper/StepTable.tsx";
import { typedField } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import type { Given } from "./PolynomialBox.tsx";
import { type PolynomialsState, polynomialsSlice, TESTS } from "./slice.ts";

type SteppedView = Exclude<PolynomialsState["view"], "list">;

const LEGENDS: Record<SteppedView, Legend> = {
  test: { pivot: "divisor", changed: "new", blocked: "shows a factor", result: "factors" },
  sieve: { blocked: "struck out now", spent: "struck out before", result: "irreducible" },
  division: {
    pivot: "leading term",
    "pivot-row": "divisor",
    multiplier: "multiplier",
    changed: "new",
    result: "answer",
  },
  gcd: { "pivot-row": "dividend", pivot: "divisor", changed: "new", result: "gcd" },
};

export function Steps({ view, texts, wait }: Given & { view: SteppedView }): JSX.Element {
  const field = useField();
  const { test, step } = polynomialsSlice.state;
  const method = view === "test" ? test : view;
  return (
    <Stepper
      // The modulus plays no part, so changing it does not start the steps again.
      job={
        field &&
        texts && { topic: "polynomial", method, field: { order: field.spec.order }, polynomials: texts }
      }
      wait={wait}
      step={step}
      onStep={(step) => polynomialsSlice.set({ step })}
      legend={LEGENDS[view]}
      setting={`Polynomials over GF(${typedField.value.p})`}
      placeholder={`The steps appear once ${field ? "what you typed is valid" : "the field above is valid"}.`}
      tools={
        view === "test" && (
          <Select
            label="True test"
            value={test}
            options={TESTS}
            onChange={(test) => polynomialsSlice.set({ test, step: 0 })}
          />
        )
      }
    />
  );
}

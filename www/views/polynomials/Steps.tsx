import type { JSX } from "preact";
import type { PolynomialJob } from "#wasm";
import { say } from "../../components/markup.ts";
import { Select } from "../../components/Select.tsx";
import { Stepper } from "../../components/stepper/Stepper.tsx";
import { type FieldInfo, useField } from "../../state/field.ts";
import { MENUS } from "../../state/methods.ts";
import type { Given } from "./PolynomialBox.tsx";
import { type PolynomialsState, polynomialsSlice } from "./slice.ts";

type SteppedView = Exclude<PolynomialsState["view"], "list">;

function jobOf(view: SteppedView, field: FieldInfo, [a = "", b = ""]: string[]): PolynomialJob {
  const over = field.primeField;
  switch (view) {
    case "test":
      return { task: "irreducibility", method: polynomialsSlice.state.test, over, f: a };
    case "sieve":
      return { task: "sieve", over, degree: field.degree };
    default:
      return { task: view, over, a, b };
  }
}

export function Steps({ view, texts, wait }: Given & { view: SteppedView }): JSX.Element {
  const field = useField();
  const { test, step } = polynomialsSlice.state;
  return (
    <Stepper
      job={field && texts && { topic: "polynomial", ...jobOf(view, field, texts) }}
      wait={wait}
      step={step}
      onStep={(step) => polynomialsSlice.set({ step })}
      // Coefficients in GF(p) are always in decimal.
      notation="polynomial"
      notationMenu={false}
      setting={field && say`Polynomials over ${field.primeFieldName}`}
      placeholder={`The steps appear once ${field ? "what you typed is valid" : "the field above is valid"}.`}
      tools={
        view === "test" && (
          <Select
            label="Method"
            value={test}
            options={MENUS.irreducibility}
            onChange={(test) => polynomialsSlice.set({ test, step: 0 })}
          />
        )
      }
    />
  );
}

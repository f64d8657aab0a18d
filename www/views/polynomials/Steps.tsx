import type { JSX } from "preact";
import { say } from "../../components/markup.ts";
import { Select } from "../../components/Select.tsx";
import { Stepper } from "../../components/stepper/Stepper.tsx";
import { useField } from "../../state/field.ts";
import { MENUS } from "../../state/methods.ts";
import type { Question } from "./question.ts";
import { polynomialsSlice } from "./slice.ts";

export function Steps({ asked, job, wait }: Question): JSX.Element {
  const field = useField();
  const { view, test, step } = polynomialsSlice.state;
  // Over GF(p), the field bar's modulus and notation play no part.
  const overPrimeField = asked && !asked.extension;
  return (
    <Stepper
      job={job && { polynomial: job }}
      wait={wait}
      step={step}
      onStep={(step) => polynomialsSlice.set({ step })}
      notation={asked?.notation}
      notationMenu={overPrimeField ? false : undefined}
      setting={overPrimeField ? say`Polynomials over ${asked.name}` : undefined}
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

import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { Rewordings } from "../../components/Rewordings.tsx";
import { Status } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import type { Typed } from "./question.ts";
import { polynomialsSlice } from "./slice.ts";

export function PolynomialBox({ name, label, use, text, reading }: Typed): JSX.Element {
  const id = useId();
  const isPolynomial = use === "any" || use === "tested" || use === "divisor";
  const over = isPolynomial && reading.asked?.[0];
  const offer = useEngine("rewordPolynomial", over && [over, text]);
  return (
    <div class="stack polynomials-box">
      <label for={id}>{label}</label>
      <MathInput
        id={id}
        value={text}
        invalid={Boolean(reading.problem)}
        aria-describedby={`${id}-reading`}
        onText={(text) => polynomialsSlice.set({ [name]: text, step: 0 }, name)}
      />
      <Status of={reading} id={`${id}-reading`} />
      {reading.latest && (
        <p class="hint" id={`${id}-reading`} aria-busy={reading.pending}>
          <Maths text={reading.latest} />
        </p>
      )}
      <Rewordings offer={offer} onText={(text) => polynomialsSlice.set({ [name]: text, step: 0 })} />
    </div>
  );
}

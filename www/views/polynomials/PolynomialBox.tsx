import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { PolynomialUse } from "#wasm";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { Rewordings } from "../../components/Rewordings.tsx";
import { Status } from "../../components/Status.tsx";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { useField } from "../../state/field.ts";
import { polynomialsSlice } from "./slice.ts";

/** A typed polynomial, and how the engine reads it. */
export interface Typed {
  name: "polynomial" | "first" | "second";
  text: string;
  reading: Answer<"describePolynomial">;
}

/** The polynomials that a view works on. */
export interface Given {
  /** Absent while the field or one of them cannot be read. */
  texts: string[] | undefined;
  /** True while they are being read again. */
  wait: boolean;
}

/** Without a `use`, the view has no such box. */
export function useTyped(name: Typed["name"], use: PolynomialUse | false): Typed {
  const field = useField();
  const text = polynomialsSlice.state[name];
  return {
    name,
    text,
    reading: useEngine("describePolynomial", use && field && [field.primeField, text, use]),
  };
}

export function PolynomialBox({ label, typed }: { label: string; typed: Typed }): JSX.Element {
  const { name, text, reading } = typed;
  const id = useId();
  const over = reading.asked?.[0];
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

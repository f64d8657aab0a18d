import type { JSX } from "preact";
import { type Answer, useEngine } from "../engine/hooks.ts";
import { Maths } from "./Maths.tsx";
import { Rewordings } from "./Rewordings.tsx";
import { Status } from "./Status.tsx";

interface PolynomialRemarksProps {
  reading: Answer<"describePolynomial">;
  /** For the `aria-describedby` of the box. */
  id: string;
  onText(text: string): void;
}

/** Goes under a box: how its text was read or why it cannot be, and any other reading that it has. */
export function PolynomialRemarks({ reading, id, onText }: PolynomialRemarksProps): JSX.Element {
  const [over, text = "", use] = reading.asked ?? [];
  const isPolynomial = use === "any" || use === "tested" || use === "divisor";
  const offer = useEngine("rewordPolynomial", isPolynomial && over && [over, text], reading.pending);
  return (
    <>
      <Status of={reading} id={id} />
      {reading.latest && (
        <p class="hint" id={id} aria-busy={reading.pending}>
          <Maths text={reading.latest} />
        </p>
      )}
      <Rewordings offer={offer} onText={onText} />
    </>
  );
}

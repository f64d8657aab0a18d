import type { JSX } from "preact";
import type { Answer } from "../engine/hooks.ts";
import { Choose } from "./Choose.tsx";
import { Maths } from "./Maths.tsx";

interface RewordingsProps {
  offer: Answer<"rewordElement" | "rewordPolynomial">;
  /** Leaves out what each reading comes to, as while the answer is hidden. */
  withoutValues?: boolean;
  onText(text: string): void;
}

/** The two readings of what is in a box. A click rewrites it so that it has only one. */
export function Rewordings({ offer, withoutValues, onText }: RewordingsProps): JSX.Element | null {
  const { question = "", readings = [], taken } = offer.latest ?? {};
  if (readings.length === 0) return null;
  return (
    <Choose
      question={question}
      readings={readings.map(({ name, value }) => ({
        name,
        outcome: !withoutValues && <Maths text={value} />,
      }))}
      taken={taken}
      onChoose={(index) => {
        const reading = offer.value?.readings[index];
        if (reading) onText(reading.text);
      }}
    />
  );
}

import type { JSX } from "preact";
import type { Worked } from "#wasm";
import { Maths } from "../Maths.tsx";
import { Lines } from "../Working.tsx";
import { PrintedTables } from "./PrintedTables.tsx";

/** Every step of a method, numbered as the stepper numbers them. */
export function WorkedSteps({ worked }: { worked: Worked }): JSX.Element {
  return (
    <ol class="worked-steps" start={0}>
      {worked.steps.map(({ heading, sentence, tables, working }, step) => (
        <li key={step}>
          <p>
            <strong>
              {step}. <Maths text={heading} />
            </strong>
            &emsp;
            <Maths text={sentence} />
          </p>
          <PrintedTables tables={tables} />
          {working.map((lines, entry) => (
            <dl key={entry}>
              <Lines lines={lines} />
            </dl>
          ))}
        </li>
      ))}
    </ol>
  );
}

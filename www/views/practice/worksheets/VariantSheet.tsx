import type { JSX } from "preact";
import type { Variant } from "#wasm";
import { Maths } from "../../../components/Maths.tsx";
import { PrintedTables } from "../../../components/solution/PrintedTables.tsx";
import { WorkedSteps } from "../../../components/solution/WorkedSteps.tsx";

/** One variant's sheet, or its key. */
export function VariantSheet({
  variant: { title, origin, setting, items },
}: {
  variant: Variant;
}): JSX.Element {
  return (
    <div class="practice-sheet">
      <h2>
        <Maths text={title} />
      </h2>
      <p class="practice-small">
        <Maths text={origin} />
      </p>
      {items.some(({ space }) => space > 0) && <p class="practice-name">Name:</p>}
      {setting && (
        <p class="practice-shared">
          <Maths text={setting} />
        </p>
      )}
      {items.map(({ prompt, setting, tables, space, answer, worked }, index) => (
        <div key={index}>
          <div class="practice-item" style={{ "--space": space }}>
            <p>
              <strong>Question {index + 1}.</strong> <Maths text={prompt} />
            </p>
            {setting && (
              <p class="practice-small">
                <Maths text={setting} />
              </p>
            )}
            <PrintedTables tables={tables} />
            {answer && (
              <p>
                <strong>Answer:</strong> <Maths text={answer} />
              </p>
            )}
          </div>
          {worked && <WorkedSteps worked={worked} />}
        </div>
      ))}
    </div>
  );
}

import type { JSX } from "preact";
import type { Line } from "#wasm";
import { Maths } from "./Maths.tsx";
import "./Working.css";

/** The lines of a calculation, each with the reason for it. */
export function Working({ lines, pending }: { lines: Line[]; pending?: boolean }): JSX.Element {
  return (
    <dl class="working" aria-live="polite" aria-busy={pending}>
      <Lines lines={lines} />
    </dl>
  );
}

/** The same lines for a `<dl>` of the caller's own. */
export function Lines({ lines }: { lines: Line[] }): JSX.Element {
  return (
    <>
      {lines.map(({ math, note, continues }, i) => (
        <div key={i} data-continues={continues || undefined}>
          <dt>
            <Maths text={math} />
          </dt>
          <dd>
            <Maths text={note} />
          </dd>
        </div>
      ))}
    </>
  );
}

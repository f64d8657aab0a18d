import type { JSX } from "preact";
import type { Outline } from "#wasm";
import { Maths } from "../Maths.tsx";
import { Popover } from "../Popover.tsx";
import "./About.css";

/** What the method on the stepper does, why that works, and what its words mean. */
export function About({ outline: { label, about } }: { outline: Outline }): JSX.Element {
  return (
    <Popover class="small" label="About" name={`About ${label}`}>
      {() => (
        <section class="stack about" aria-label={label}>
          <h3>{label}</h3>
          <p>
            <Maths text={about.what} />
          </p>
          <p>
            <strong>Why it works. </strong>
            <Maths text={about.why} />
          </p>
          <dl>
            {about.terms.map(([term, meaning], i) => (
              <div key={i}>
                <dt>
                  <Maths text={term} />
                </dt>
                <dd>
                  <Maths text={meaning} />
                </dd>
              </div>
            ))}
          </dl>
          <p class="hint">
            Source: <Maths text={about.source} />
          </p>
        </section>
      )}
    </Popover>
  );
}

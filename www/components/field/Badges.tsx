import type { JSX } from "preact";
import type { Label } from "#wasm";
import { Maths } from "../Maths.tsx";
import { Popover } from "../Popover.tsx";

export function Badges({ labels }: { labels: Label[] }): JSX.Element {
  return (
    <>
      {labels.map(({ name }) => (
        <span key={name} class="badge">
          {name}
        </span>
      ))}
    </>
  );
}

/** The badges as one button, which opens what they mean. */
export function ExplainedBadges({ labels }: { labels: Label[] }): JSX.Element | null {
  if (labels.length === 0) return null;
  return (
    <Popover
      class="quiet field-badges"
      name={`${labels.map(({ name }) => name).join(", ")}: what this means`}
      label={<Badges labels={labels} />}
    >
      {() => (
        <dl class="stack field-meanings">
          {labels.map(({ name, meaning }) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                <Maths text={meaning} />
              </dd>
            </div>
          ))}
        </dl>
      )}
    </Popover>
  );
}

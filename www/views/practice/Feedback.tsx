import type { ComponentChildren, JSX, RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Grade, Markup } from "#wasm";
import { Icon, type IconName } from "../../components/Icon.tsx";
import { Maths } from "../../components/Maths.tsx";

const ICONS: Record<Grade, IconName> = { right: "check", unfinished: "next", wrong: "close" };

/** How a grid marks an entry with each verdict. */
export const MARKS = { right: "good", wrong: "bad", unfinished: undefined } as const;

/** On a phone a verdict is often below the screen. After `reveal`, its element comes into view once it is ready. */
export function useVerdictInView(
  pending: boolean,
): [element: RefObject<HTMLDivElement | null>, reveal: () => void] {
  const element = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState(false);
  useEffect(() => {
    if (!wanted || pending) return;
    element.current?.scrollIntoView({ block: "nearest" });
    setWanted(false);
  }, [wanted, pending]);
  return [element, () => setWanted(true)];
}

interface FeedbackProps {
  verdict: Grade;
  message: Markup;
  /** The slips that would each explain the answer. */
  possibilities?: Markup[];
  children?: ComponentChildren;
}

export function Feedback({ verdict, message, possibilities = [], children }: FeedbackProps): JSX.Element {
  return (
    <div class="practice-feedback" data-verdict={verdict}>
      <Icon name={ICONS[verdict]} />
      <div class="stack">
        <p>
          <Maths text={message} />
        </p>
        {possibilities.length > 0 && (
          <ul>
            {possibilities.map((slip, i) => (
              <li key={i}>
                <Maths text={slip} />
              </li>
            ))}
          </ul>
        )}
        {children}
      </div>
    </div>
  );
}

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "./Icon.tsx";
import "./Widen.css";

/** The id of the button whose card is wide. There is one at most, so that it is always at the top. */
const widened = signal<string | undefined>(undefined);

/** For the head of a card in a workspace's `.side`: gives the card the whole width, above the others. */
export function WidenButton({ what }: { what: string }): JSX.Element {
  const id = useId();
  const wide = widened.value === id;
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (!wide) return;
    button.current?.closest(".card")?.scrollIntoView({ block: "nearest" });
    return () => {
      if (widened.peek() === id) widened.value = undefined;
    };
  }, [wide]);
  return (
    <button
      ref={button}
      type="button"
      class="quiet icon-button widen"
      aria-label={`Full width for the ${what}`}
      aria-pressed={wide}
      title={wide ? "Back to the side" : "Full width"}
      onClick={() => (widened.value = wide ? undefined : id)}
    >
      <Icon name={wide ? "narrow" : "widen"} />
    </button>
  );
}

import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Caller } from "../../engine/client.ts";
import { useAction } from "../../engine/hooks.ts";
import { MathInput } from "../MathInput.tsx";
import { Status } from "../Status.tsx";

interface TypedChoiceProps {
  label: string;
  placeholder?: string;
  draft: Signal<string>;
  /** Checks the text and takes it. Its failure is shown under the box. */
  onSubmit(call: Caller, text: string): Promise<void>;
}

/** The box at the top of a menu, for a choice that is not listed. */
export function TypedChoice({ label, placeholder = label, draft, onSubmit }: TypedChoiceProps): JSX.Element {
  const id = useId();
  const check = useAction();
  const submit = (event: Event): void => {
    event.preventDefault();
    check.run((call) => onSubmit(call, draft.value));
  };
  return (
    <form class="stack" onSubmit={submit}>
      <div class="modulus-form">
        <MathInput
          data-autofocus
          aria-label={label}
          aria-describedby={check.problem && id}
          placeholder={placeholder}
          value={draft.value}
          invalid={Boolean(check.problem)}
          onText={(text) => {
            draft.value = text;
            check.clear();
          }}
        />
        <button type="submit" disabled={!draft.value.trim()}>
          Use
        </button>
      </div>
      <Status of={check} id={id} />
    </form>
  );
}

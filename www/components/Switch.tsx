import type { JSX } from "preact";
import type { Markup } from "#wasm";
import { Maths } from "./Maths.tsx";
import "./Switch.css";

interface SwitchProps<T> {
  label: string;
  value: T;
  options: readonly { value: T; label: Markup }[];
  onChange(value: T): void;
}

/** A few choices that are all in view, one of them in force. */
export function Switch<T>({ label, value, options, onChange }: SwitchProps<T>): JSX.Element {
  return (
    <fieldset class="switch" aria-label={label}>
      {options.map((option) => (
        <button
          key={String(option.value)}
          type="button"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          <Maths text={option.label} />
        </button>
      ))}
    </fieldset>
  );
}

import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { endRun } from "../state/document.ts";
import { Problem } from "./Status.tsx";

interface NumberBoxProps {
  label: string;
  value: number;
  min: number;
  max: number;
  onChange(value: number): void;
}

/** A box for a whole number. Text that is not one is pointed out, and the last good number stays in force. */
export function NumberBox({ label, value, min, max, onChange }: NumberBoxProps): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; over: number }>();
  const mistake = draft?.over === value ? draft.text : undefined;

  const type = (text: string): void => {
    const number = /^\s*\d+\s*$/.test(text) ? Number(text) : Number.NaN;
    const good = min <= number && number <= max;
    setDraft(good ? undefined : { text, over: value });
    if (good) onChange(number);
  };

  return (
    <>
      <label class="labelled">
        <span>{label}</span>
        <input
          type="text"
          inputMode="numeric"
          value={mistake ?? value}
          aria-invalid={Boolean(mistake)}
          aria-describedby={mistake ? id : undefined}
          onInput={(event) => type(event.currentTarget.value)}
          onBlur={() => {
            endRun();
            if (!mistake) setDraft(undefined);
          }}
        />
      </label>
      {mistake && (
        <Problem
          id={id}
          problem={{ message: `Type a whole number from ${min} to ${max}. It is still ${value}.` }}
        />
      )}
    </>
  );
}

import type { JSX } from "preact";
import { edit, notation, notationPicked } from "../../state/document.ts";
import { NOTATIONS } from "../../state/notations.ts";
import { Select } from "../Select.tsx";

const AS_TYPED = { value: "as-typed", label: "Whatever I type next" } as const;

/** Chooses how elements are written, in the field bar and in a presentation. */
export function NotationMenu(): JSX.Element {
  return (
    <Select
      label="Show as"
      value={notation.value}
      options={notationPicked.value ? [...NOTATIONS, AS_TYPED] : NOTATIONS}
      onChange={(value) =>
        edit(value === AS_TYPED.value ? { notationPicked: false } : { notation: value, notationPicked: true })
      }
    />
  );
}

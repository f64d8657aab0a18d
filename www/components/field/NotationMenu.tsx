import type { JSX } from "preact";
import { edit, notation } from "../../state/document.ts";
import { NOTATIONS } from "../../state/notations.ts";
import { Select } from "../Select.tsx";

/** Chooses how elements are written, in the field bar and in a presentation. */
export function NotationMenu(): JSX.Element {
  return (
    <Select
      label="Show as"
      value={notation.value}
      options={NOTATIONS}
      onChange={(value) => edit({ notation: value })}
    />
  );
}

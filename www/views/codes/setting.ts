import type { FieldSpec, Notation, Written } from "#wasm";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { letter } from "../../state/document.ts";
import { follow } from "../../state/following.ts";
import { codesSlice } from "./slice.ts";

export interface Setting {
  /** Missing while the bar holds a mistake. */
  field: FieldSpec | undefined;
  notation: Notation;
  description: Answer<"describeSetting">;
}

/** The field of the section in view. */
export function useSetting(): Setting {
  const { order, modulus, notation } = codesSlice.state[codesSlice.state.section].field;
  const field = { order, ...(modulus.trim() && { modulus }), letter: letter.value };
  const description = useEngine("describeSetting", [field, notation]);
  return { field: description.problem ? undefined : field, notation, description };
}

/** The letter is the whole page's, and the notation is the section's own. */
export function followInSection({ notation, letter }: Written): void {
  const { section } = codesSlice.state;
  const held = codesSlice.state[section];
  follow({ letter });
  if (notation && notation !== held.field.notation && !held.field.notationPicked)
    codesSlice.amend({ [section]: { ...held, field: { ...held.field, notation } } });
}

import type { FieldSpec, Notation } from "#wasm";
import { type Answer, useEngine } from "../../engine/hooks.ts";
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
  const field = modulus.trim() ? { order, modulus } : { order };
  const description = useEngine("describeSetting", [field, notation]);
  return { field: description.problem ? undefined : field, notation, description };
}

import type { MenuEntry } from "#wasm";
import { type Guard, oneOf } from "./guards.ts";

export { MENUS } from "#menus";

/** Accepts the methods of these menus in stored work. */
export function methodIn<const Menus extends MenuEntry<string>[][]>(
  ...menus: Menus
): Guard<Menus[number][number]["value"]> {
  return oneOf(...menus.flat().map(({ value }) => value));
}

/** Where the ring is no field, what needs one stays only while it is chosen, so that its refusal can say why. */
export function offered<C extends Pick<MenuEntry<unknown>, "value" | "needs">>(
  choices: C[],
  chosen: unknown,
  isField: boolean,
): C[] {
  return choices.filter(({ value, needs }) => isField || needs === "ring" || value === chosen);
}

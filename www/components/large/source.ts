import { either, type Guarded, shape, text, whole } from "../../state/guards.ts";
import { randomSeed } from "../seed.ts";

/**
 * What the document holds in place of a large matrix's cells: the recipe of a generated one, or the name of one
 * that was opened or pasted.
 */
export const largeSource = either(shape({ size: whole(1), seed: text }), shape({ name: text, id: text }));
export type LargeSource = Guarded<typeof largeSource>;

/** A matrix as it was given, so that it can be read again in another field. */
export interface Held {
  content: string | Uint8Array;
  hex: boolean;
}

/** Each may take 128 MiB, so Undo reaches only the last few. */
const MOST_HELD = 3;
const held = new Map<string, Held>();

export const FIRST_RECIPE = { size: 256, seed: "1" };

/** Keeps a file or a paste for as long as the page is open. */
export function holdLarge(name: string, content: Held["content"], hex: boolean): LargeSource {
  const id = String(randomSeed());
  held.set(id, { content, hex });
  for (const old of [...held.keys()].slice(0, -MOST_HELD)) held.delete(old);
  return { name, id };
}

export function heldAs(id: string): Held | undefined {
  return held.get(id);
}

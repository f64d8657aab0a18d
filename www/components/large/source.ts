import { either, type Guarded, shape, text, whole } from "../../state/guards.ts";

/**
 * What the document holds in place of a large matrix's cells: the recipe of a generated one, or the name of one
 * that was opened or pasted, and the id that it is held under.
 */
export const largeSource = either(shape({ size: whole(1), seed: text }), shape({ name: text, id: text }));
export type LargeSource = Guarded<typeof largeSource>;

export const FIRST_RECIPE = { size: 256, seed: "1" };

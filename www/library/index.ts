// The public API of the npm package. Whatever is exported here is promised in every later release.
export { type DeckRun, invertDecks } from "./decks.ts";
export { init } from "./engine.ts";
export { Field, type Isomorphism } from "./field.ts";
export { type CipherOptions, HillCipher } from "./hill-cipher.ts";
export { IntegersMod } from "./integers-mod.ts";
export { type Decoded, LinearCode, type RootOptions } from "./linear-code.ts";
export type { Eigenspace, Matrix, Solution } from "./matrix.ts";
export { PolynomialRing } from "./polynomial-ring.ts";
export type { Ring } from "./ring.ts";
export type * from "./types.ts";

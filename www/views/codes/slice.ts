import type { Notation } from "#wasm";
import { flag, type Guarded, listOf, oneOf, optional, shape, text, whole } from "../../state/guards.ts";
import { MENUS, methodIn } from "../../state/methods.ts";
import { NOTATIONS } from "../../state/notations.ts";
import { MAX_SIDE, sheet, sheetOf, tabulate } from "../../state/sheet.ts";
import { defineSlice, input, position } from "../../state/slice.ts";

/** The longest word that the page shows symbol by symbol. */
export const MAX_LENGTH = 1023;
export const MAX_ROOT = 65_535;

export const SECTIONS = [
  { value: "storage", label: "Lost data" },
  { value: "mds", label: "MDS" },
  { value: "linear", label: "Linear" },
  { value: "cyclic", label: "Cyclic" },
  { value: "bch", label: "BCH" },
  { value: "reedSolomon", label: "Reed–Solomon" },
] as const;

export type Section = (typeof SECTIONS)[number]["value"];
/** The sections that send a word. */
export type CodeSection = Exclude<Section, "storage" | "mds">;

/** Each section has a field of its own, so that it opens on the example that textbooks give. */
const field = shape({
  order: text,
  modulus: text,
  notation: oneOf(...NOTATIONS.map(({ value }) => value)),
  notationPicked: optional(flag),
});
export type SectionField = Guarded<typeof field>;

export function over(order: string, notation: Notation = "polynomial", modulus = ""): SectionField {
  return { order, modulus, notation, notationPicked: false };
}

const size = whole(1, MAX_LENGTH);
const places = listOf(whole(0, MAX_LENGTH), MAX_LENGTH + 1);

/** What every section with a code holds. A blank message is a sample, and a blank word is the message's codeword. */
const sent = {
  field,
  task: oneOf("build", "encode", "decode"),
  message: text,
  word: text,
  damaged: places,
  erased: places,
};
export const UNSENT = { message: "", word: "", damaged: [], erased: [] };

export const codesSlice = defineSlice("codes", {
  section: position(oneOf(...SECTIONS.map(({ value }) => value)), "storage"),
  storage: input(
    shape({
      field,
      message: text,
      family: oneOf("cauchy", "vandermonde", "own"),
      n: whole(1, MAX_SIDE),
      k: whole(1, MAX_SIDE),
      own: sheet,
      /** Whether the identity goes above the user's own matrix. */
      systematic: flag,
      lost: places,
    }),
    {
      field: over("2^8", "hex"),
      message: "Nothing is lost.",
      family: "cauchy",
      n: 7,
      k: 4,
      own: sheetOf(["1, 1, 1, 1", "1, 0x02, 0x04, 0x08"]),
      systematic: true,
      lost: [1, 2],
    },
  ),
  mds: input(shape({ field, matrix: sheet }), {
    field: over("2^8", "power"),
    // γ is x here, and can be read in any other field too.
    matrix: sheetOf(tabulate(6, 5, (i, j) => `γ^${i * j}`)),
  }),
  linear: input(shape({ ...sent, given: oneOf("generator", "parity-check"), matrix: sheet }), {
    ...UNSENT,
    field: over("3"),
    task: "build",
    damaged: [1],
    given: "generator",
    matrix: sheetOf(["1, 1, 2, 0", "0, 1, 1, 2"]),
  }),
  cyclic: input(shape({ ...sent, length: size, generator: text, shortened: flag }), {
    ...UNSENT,
    field: over("2"),
    task: "build",
    damaged: [2],
    length: 7,
    generator: "x^3 + x + 1",
    shortened: false,
  }),
  bch: input(shape({ ...sent, length: size, distance: size, first: whole(0, MAX_ROOT) }), {
    ...UNSENT,
    field: over("2^4", "power"),
    task: "build",
    damaged: [2, 9],
    length: 15,
    distance: 5,
    first: 1,
  }),
  reedSolomon: input(shape({ ...sent, length: size, dimension: size, first: whole(0, MAX_ROOT) }), {
    ...UNSENT,
    field: over("2^3", "power"),
    task: "decode",
    damaged: [1, 4],
    length: 7,
    dimension: 3,
    first: 1,
  }),
  order: input(oneOf("highest-first", "lowest-first"), "highest-first"),
  place: input(oneOf("first", "last", "multiplied"), "first"),
  inversion: input(methodIn(MENUS.inverse), "gauss-jordan"),
  mending: input(methodIn(MENUS.mending), "peterson"),
  step: position(whole(), 0),
});

export type CodesState = typeof codesSlice.defaults;

/** Changes part of one section. Typing, which has a `run`, keeps the step, and anything else starts again. */
export function change<S extends Section>(section: S, part: Partial<CodesState[S]>, run?: string): void {
  const changed = { [section]: { ...codesSlice.state[section], ...part } };
  codesSlice.set(run ? changed : { ...changed, step: 0 }, run && `${section} ${run}`);
}

export function toggled(places: number[], place: number): number[] {
  return places.includes(place) ? places.filter((other) => other !== place) : [...places, place];
}

import type { Kind } from "#wasm";
import { flag, type Guarded, listOf, nullable, oneOf, shape, text, whole } from "../../state/guards.ts";
import { sheet, sheetOf } from "../../state/sheet.ts";
import { defineSlice, input, position } from "../../state/slice.ts";

export const MODES = [
  { value: "exercises", label: "Exercises" },
  { value: "reduce", label: "Row reduction" },
  { value: "check", label: "Check my work" },
  { value: "worksheets", label: "Worksheets" },
] as const;

export const KINDS: readonly { value: Kind; label: string }[] = [
  { value: "multiply", label: "Multiply" },
  { value: "invert", label: "Invert an element" },
  { value: "euclid", label: "Euclid's table" },
  { value: "irreducible", label: "Irreducible or not" },
  { value: "matrix", label: "Invert a matrix" },
  { value: "solve", label: "Solve a system" },
  { value: "decode", label: "Decrypt a message" },
  { value: "adjugate", label: "Invert by the adjugate" },
  { value: "eigenvalues", label: "Find eigenvalues" },
  { value: "order", label: "Find an order" },
  { value: "minimal", label: "Minimal polynomial" },
  { value: "parity-check", label: "Find H from G" },
  { value: "syndrome", label: "Decode by syndrome" },
];

export const LEVELS = [
  { value: 1, label: "1, first steps" },
  { value: 2, label: "2, routine" },
  { value: 3, label: "3, harder" },
] as const;

export const LAST_SEED = 2 ** 32 - 1;
/** What asks for each hint in turn. */
export const HINTS = ["Hint", "Another hint", "Show the step"];
/** The largest matrix that is worked by hand. */
const HAND = { rows: 8, columns: 16 };
export const MOST_MATRICES = 60;
export const MOST_QUESTIONS = 20;
export const MOST_VARIANTS = 26;

const kind = oneOf(...KINDS.map(({ value }) => value));
const level = oneOf(...LEVELS.map(({ value }) => value));
const seed = whole(0, LAST_SEED);
const cells = listOf(listOf(text, HAND.columns), HAND.rows);
const row = whole(0, HAND.rows - 1);
const move = shape({ action: oneOf("swap", "scale", "add", "subtract"), row, source: row, factor: text });

const plan = shape({
  title: text,
  topics: listOf(kind, KINDS.length),
  level,
  /** 0 leaves the size of matrices to the level. */
  size: oneOf(0, 2, 3, 4),
  questions: whole(1, MOST_QUESTIONS),
  variants: whole(1, MOST_VARIANTS),
  seed,
});

export type Plan = Guarded<typeof plan>;

export const practiceSlice = defineSlice("practice", {
  mode: position(oneOf(...MODES.map(({ value }) => value)), "exercises"),

  kind: input(kind, "multiply"),
  level: input(level, 1),
  seed: input(seed, 1),
  answer: input(cells, []),
  /** The answer as it stood when it was last checked. */
  checked: position(nullable(cells), null),
  hints: position(whole(0, HINTS.length), 0),
  solution: position(flag, false),
  step: position(whole(), 0),

  matrix: input(sheet, sheetOf(["2, 3", "1, 4"])),
  goal: input(oneOf("invert", "solve", "reduce"), "invert"),
  arithmetic: input(oneOf("page", "student"), "page"),
  moves: input(listOf(move), []),
  /** The move that is being chosen, and the row that the student says it gives. */
  move: position(move, { action: "swap", row: 0, source: 1, factor: "" }),
  row: position(listOf(text, 2 * HAND.columns), []),

  workMethod: input(oneOf("rows", "cycle"), "rows"),
  /** The matrices from paper. Except in the cycle, the first one's size is the size of all. */
  work: input(listOf(sheet, MOST_MATRICES), [
    sheetOf(["1, 2, 1, 0", "1, 1, 0, 1"]),
    sheetOf(["1, 2, 1, 0", "0, -1, -1, 1"]),
    sheetOf(["1, 2, 1, 0", "0, 1, -1, 1"]),
  ]),

  worksheet: input(plan, {
    title: "",
    topics: ["multiply", "invert", "matrix"],
    level: 1,
    size: 0,
    questions: 5,
    variants: 2,
    seed: 1,
  }),
});

export type PracticeState = typeof practiceSlice.defaults;

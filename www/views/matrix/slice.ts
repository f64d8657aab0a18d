import { largeSource } from "../../components/large/source.ts";
import { flag, listOf, nullable, oneOf, text, whole } from "../../state/guards.ts";
import { methodIn } from "../../state/methods.ts";
import { byField } from "../../state/samples.ts";
import { LONGEST_SIDE, MAX_SIDE, sheet, sheetOf, sheetUpTo } from "../../state/sheet.ts";
import { defineSlice, input, position, sampled } from "../../state/slice.ts";
import { type MatrixTask, TASKS } from "./tasks.ts";

/** Each starts with a swap. The first two have the determinants 1 and x³, which no choice of modulus makes 0. */
const SAMPLE = byField({
  integers: () => sheetOf(["0, 2, 3", "3, 1, 4", "2, 1, 3"]),
  binary: sheetOf(["0, x, x + 1", "x + 1, 1, x", "x, 0, 1"]),
  odd: sheetOf(["0, x, x + 2", "x + 1, 2, 2x + 1", "2x, 1, x"]),
});

export const matrixSlice = defineSlice("matrix", {
  matrix: sampled(sheet, SAMPLE),
  /** Whether bare digits, such as 11, are hex. */
  hex: input(flag, false),
  task: input(oneOf(...(Object.keys(TASKS) as MatrixTask[])), "inverse"),
  method: input(methodIn(...Object.values(TASKS).map(({ methods }) => methods)), "cycle"),
  /** The second matrices of M·X = B, X·M = Y and M·B. Each is null until it is edited. */
  b: input(nullable(sheetUpTo(LONGEST_SIDE, MAX_SIDE)), null),
  y: input(nullable(sheetUpTo(MAX_SIDE, LONGEST_SIDE)), null),
  factor: input(nullable(sheetUpTo(LONGEST_SIDE, MAX_SIDE)), null),
  /** The names of the unknowns of M·X = B, from its equations. They count while M has a column for each. */
  unknowns: input(listOf(text, MAX_SIDE), []),
  /** Freyre's polynomials from degree 1 up, so that resizing M keeps them right. A blank one is chosen. */
  polynomials: input(listOf(text, MAX_SIDE), []),
  /** The k of a power. */
  exponent: input(text, "13"),
  /** The row or column of an expansion by cofactors: see along.ts. */
  along: input(whole(-MAX_SIDE, MAX_SIDE), 0),
  /** While there is one, it stands in place of M, and likewise of each second matrix. */
  large: input(nullable(largeSource), null),
  largeB: input(nullable(largeSource), null),
  largeY: input(nullable(largeSource), null),
  largeFactor: input(nullable(largeSource), null),
  storage: position(flag, false),
  step: position(whole(), 0),
});

export type MatrixState = typeof matrixSlice.defaults;

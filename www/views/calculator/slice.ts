import { math, say, sup } from "../../components/markup.ts";
import { modular } from "../../state/document.ts";
import { type Guarded, listOf, oneOf, shape, text, whole } from "../../state/guards.ts";
import { byField } from "../../state/samples.ts";
import { defineSlice, input, position, sampled } from "../../state/slice.ts";

export const VIEWS = [
  { value: "expression", label: "Expression" },
  { value: "inverse", label: "Inverse" },
  { value: "product", label: "Product" },
  { value: "quotient", label: "Quotient" },
] as const;

/** Each `detail` is markup. */
export const METHODS = [
  { value: "euclid", label: "Euclid", detail: "The extended algorithm, as a table" },
  { value: "search", label: "Search", detail: "Candidate by candidate, as in 1963" },
  { value: "power", label: "Power", detail: say`${math("a", sup("q-2"))} by square-and-multiply` },
  { value: "minors", label: "Minors", detail: say`Cramer's rule on the matrix of ${math("a")}` },
] as const;

/** The history travels in links, so it is kept short. */
export const HISTORY_LENGTH = 12;

/** An expression, and the field that it was evaluated in. */
const entry = shape({ expression: text, order: text, modulus: text });
export type HistoryEntry = Guarded<typeof entry>;

export const calculatorSlice = defineSlice("calculator", {
  view: input(oneOf(...VIEWS.map(({ value }) => value)), "expression"),
  expression: sampled(
    text,
    byField({
      integers: (unit) => `4 * 6 + 1/${unit} - 2^100`,
      binary: "(x + 1)(x^2 + 1) + 1/x - x^100",
      odd: "(2x + 1)(x + 2) + 1/x - x^100",
    }),
  ),
  /** The latest is first. */
  history: input(listOf(entry, HISTORY_LENGTH), []),
  /** The letters of a·b = c. */
  a: sampled(text, byField({ integers: (unit) => unit, binary: "x + 1", odd: "2x + 1" })),
  b: sampled(text, byField({ integers: () => "4", binary: "x", odd: "x + 2" })),
  c: sampled(text, byField({ integers: () => "3", binary: "x", odd: "x + 1" })),
  method: input(oneOf(...METHODS.map(({ value }) => value)), "euclid"),
  step: position(whole(), 0),
});

/** Modulo m there are only expressions and Euclid's algorithm: the rest needs a field. */
export const offeredViews = (): (typeof VIEWS)[number][] => VIEWS.slice(0, modular.value ? 2 : undefined);
export const offeredMethods = (): (typeof METHODS)[number][] =>
  METHODS.slice(0, modular.value ? 1 : undefined);

export type CalculatorState = typeof calculatorSlice.defaults;

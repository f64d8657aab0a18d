import { flag, type Guarded, listOf, oneOf, optional, shape, text, whole } from "../../state/guards.ts";
import { MENUS, methodIn } from "../../state/methods.ts";
import { byField } from "../../state/samples.ts";
import { defineSlice, input, position, sampled } from "../../state/slice.ts";
import { VIEWS } from "./views.ts";

/** The history travels in links, so it is kept short. */
export const HISTORY_LENGTH = 12;

/** An expression, and the field that it was evaluated in. */
const entry = shape({
  expression: text,
  order: text,
  modulus: text,
  generator: optional(text),
  hex: optional(flag),
});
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
  /** Whether bare digits, such as 11, are hex. */
  hex: input(flag, false),
  /** The latest is first. */
  history: input(listOf(entry, HISTORY_LENGTH), []),
  /** The letters of a·b = c. */
  a: sampled(text, byField({ integers: (unit) => unit, binary: "x + 1", odd: "2x + 1" })),
  b: sampled(text, byField({ integers: () => "4", binary: "x", odd: "x + 2" })),
  c: sampled(text, byField({ integers: () => "3", binary: "x", odd: "x + 1" })),
  method: input(methodIn(MENUS.elementInverse), "euclid"),
  /** The base of a logarithm. If it is blank, a primitive element is taken. */
  g: input(text, ""),
  logarithmMethod: input(methodIn(MENUS.logarithm), "baby-giant"),
  /** The modulus that an isomorphism leads to, which is chosen if it is blank, and the isomorphism's place among them. */
  modulus: input(text, ""),
  isomorphism: input(whole(), 0),
  step: position(whole(), 0),
});

export type CalculatorState = typeof calculatorSlice.defaults;

import { oneOf, text, whole } from "../../state/guards.ts";
import { MENUS, methodIn } from "../../state/methods.ts";
import { defineSlice, input, position, sampled } from "../../state/slice.ts";

export const VIEWS = [
  { value: "test", label: "Test" },
  { value: "list", label: "List" },
  { value: "sieve", label: "Sieve" },
  { value: "division", label: "Divide" },
  { value: "gcd", label: "GCD" },
  { value: "primitive", label: "Primitive" },
  { value: "interpolation", label: "Interpolate" },
  { value: "recurrence", label: "Recurrence" },
] as const;

export const KINDS = [
  { value: "irreducible", label: "Irreducible" },
  { value: "primitive", label: "Primitive" },
  { value: "rootless-reducible", label: "No root, yet reducible" },
] as const;

export const TERMS = [
  { value: null, label: "Any" },
  { value: 3, label: "Trinomials" },
  { value: 5, label: "Pentanomials" },
] as const;

export const polynomialsSlice = defineSlice("polynomials", {
  view: position(oneOf(...VIEWS.map(({ value }) => value)), "test"),
  /** Whether the coefficients lie in GF(p), or in the field bar's GF(p^t). */
  over: input(oneOf("prime", "field"), "prime"),
  /** The one that is tested. */
  polynomial: input(text, "x^4 + 1"),
  test: input(methodIn(MENUS.irreducibility), "ben-or"),
  /** The two of a division or a gcd. */
  first: input(text, "x^5 + 2x^3 + 2x^2 + x + 2"),
  second: input(text, "x^4 + x^3 + x + 2"),
  points: sampled(text, ({ p }) => (p.trim() === "2" ? "(0, 1), (1, 0)" : "(0, 1), (1, 0), (2, 1)")),
  sequence: input(text, "1 0 0 1 1 0 1 0"),
  /** Of the polynomials that are listed or sieved over GF(p^t). */
  degree: input(text, "2"),
  kind: input(oneOf(...KINDS.map(({ value }) => value)), "irreducible"),
  terms: input(oneOf(...TERMS.map(({ value }) => value)), null),
  step: position(whole(), 0),
});

export type PolynomialsState = typeof polynomialsSlice.defaults;

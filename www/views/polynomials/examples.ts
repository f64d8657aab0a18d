import { gf, math, say, sup } from "../../components/markup.ts";
import type { Example } from "../../shell/tab.ts";
import type { PolynomialsState } from "./slice.ts";

export const EXAMPLES: Example<PolynomialsState>[] = [
  {
    title: "No root, and yet reducible",
    detail: say`${math("x", sup(4), " + x", sup(2), " + 1")} over ${gf(2)}, where a test for roots is not enough`,
    field: { p: "2", t: "4" },
    state: { polynomial: "x^4 + x^2 + 1" },
  },
  {
    title: "A repeated factor",
    detail: say`${math("x", sup(4), " + 1")} over ${gf(2)}, from the lecture notes`,
    field: { p: "2", t: "4" },
    state: { polynomial: "x^4 + 1" },
  },
  {
    title: "Two different factors",
    detail: say`${math("x", sup(3), " + 1")} over ${gf(2)}, from the lecture notes`,
    field: { p: "2", t: "3" },
    state: { polynomial: "x^3 + 1", test: "trial-division" },
  },
  {
    title: "An irreducible cubic",
    detail: say`${math("x", sup(3), " + x + 1")} over ${gf(2)}, from the lecture notes`,
    field: { p: "2", t: "3" },
    state: { polynomial: "x^3 + x + 1", test: "trial-division" },
  },
  {
    title: "Irreducible, though not monic",
    detail: say`${math("2x", sup(2), " + 2")} over ${gf(3)}`,
    field: { p: "3", t: "2" },
    state: { polynomial: "2x^2 + 2" },
  },
  {
    title: "Every modulus for a byte",
    detail: say`Degree 8 over ${gf(2)}: 64 have no root, 30 are irreducible`,
    field: { p: "2", t: "8" },
    state: { view: "list" },
  },
  {
    title: "The sieve",
    detail: say`The 32 quintics over ${gf(2)}`,
    field: { p: "2", t: "5" },
    state: { view: "sieve" },
  },
  {
    title: "A long division",
    detail: say`A step of the lecture notes' inverse in ${gf(2, 8)}`,
    field: { p: "2", t: "8", modulus: "0x11b" },
    state: { view: "division", first: "x^7 + x + 1", second: "x^4 + x^3 + x^2 + 1" },
  },
  {
    title: "A greatest common divisor",
    detail: say`Over ${gf(3)}, where the last divisor is not monic`,
    field: { p: "3", t: "2" },
    state: { view: "gcd", second: "2x^4 + x^2 + 2" },
  },
  {
    title: "Factors in a larger field",
    detail: say`${math("z", sup(4), " + z + 1")} is irreducible over ${gf(2)}, but not over ${gf(2, 2)}`,
    field: { p: "2", t: "2" },
    state: { over: "field", polynomial: "z^4 + z + 1" },
  },
  {
    title: say`The quadratics over ${gf(2, 2)}`,
    detail: "Six are irreducible, and four of those are primitive",
    field: { p: "2", t: "2" },
    state: { over: "field", view: "list" },
  },
  {
    title: "Irreducible, but not primitive",
    detail: "The AES modulus has order 51",
    field: { p: "2", t: "8", modulus: "0x11b" },
    state: { view: "primitive", polynomial: "x^8 + x^4 + x^3 + x + 1" },
  },
  {
    title: "A shared secret",
    detail: say`Lagrange interpolation through three shares over ${gf(17)}`,
    field: { p: "17" },
    state: { view: "interpolation", points: "(1, 8), (3, 10), (5, 11)" },
  },
  {
    title: "The shift register behind eight bits",
    detail: "Berlekamp–Massey finds the shortest linear recurrence (LFSR)",
    field: { p: "2" },
    state: { view: "recurrence" },
  },
];

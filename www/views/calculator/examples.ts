import { gf, math, say, sup, upright } from "../../components/markup.ts";
import type { Example } from "../../shell/tab.ts";
import type { CalculatorState } from "./slice.ts";

const AES = { p: "2", t: "8", modulus: "0x11b" };

export const EXAMPLES: Example<CalculatorState>[] = [
  {
    title: "Euclid on integers",
    detail: say`The inverse of 550 in ${gf(1759)}`,
    field: { p: "1759" },
    state: { view: "inverse", a: "550" },
  },
  {
    title: "Euclid on polynomials",
    detail: say`The inverse of ${math("x", sup(7), " + x + 1")} under the AES modulus`,
    field: AES,
    state: { view: "inverse", a: "x^7 + x + 1" },
  },
  {
    title: "Euclid ends on 2, not 1",
    detail: say`The inverse of ${math("x")} in ${gf(3, 2)}`,
    field: { p: "3", t: "2" },
    state: { view: "inverse", a: "x" },
  },
  {
    title: "The 1963 search",
    detail: say`The inverse of ${math("2x + 6")} in ${gf(7, 2)}`,
    field: { p: "7", t: "2" },
    state: { view: "inverse", a: "2x + 6", method: "search" },
  },
  {
    title: "Kościelny's powers, as pictures",
    detail: say`An inverse modulo ${math("x", sup(250), " + x", sup(103), " + 1")}`,
    field: { p: "2", t: "250", modulus: "x^250 + x^103 + 1" },
    notation: "hex",
    state: { view: "inverse", a: "(x + 1)^239", method: "power" },
  },
  {
    title: "A huge exponent",
    detail: say`Kościelny's generator of ${gf(2, 3)} inside ${gf(2, 63)}`,
    field: { p: "2", t: "63", modulus: "x^63 + x + 1" },
    notation: "hex",
    state: { expression: "x^((2^63 - 1)/7)" },
  },
  {
    title: "Kubitsky's minors",
    detail: say`The inverse of ${math("x", sup(3), " + x + 1")} in ${gf(2, 4)}`,
    field: { p: "2", t: "4" },
    state: { view: "inverse", a: "x^3 + x + 1", method: "minors" },
  },
  {
    title: "Bytes, as the AES standard writes them",
    detail: "{57} • {83} ⊕ {1b}",
    field: AES,
    notation: "hex",
    state: { expression: "{57} • {83} ⊕ {1b}" },
  },
  {
    title: "An AES product, as a matrix",
    detail: say`${math(upright("0x57"), "·", upright("0x83"))} as ${math("A·b")}`,
    field: AES,
    notation: "hex",
    state: { view: "product", a: "0x57", b: "0x83" },
  },
  {
    title: "The order of an element",
    detail: say`Why ${math("x")} is not primitive under the AES modulus`,
    field: AES,
    state: { view: "order", a: "x" },
  },
  {
    title: "Conjugates and a minimal polynomial",
    detail: say`Those of ${math("x", sup(3))} in ${gf(2, 4)}, with its trace and norm`,
    field: { p: "2", t: "4" },
    notation: "power",
    state: { view: "conjugates", a: "x^3" },
  },
  {
    title: "A logarithm by baby steps and giant steps",
    detail: say`That of 525 to the base 3 in ${gf(809)}`,
    field: { p: "809" },
    state: { view: "logarithm", a: "525", g: "3" },
  },
  {
    title: "A logarithm by Pohlig–Hellman",
    detail: say`That of 7531 to the base 6 in ${gf(8101)}`,
    field: { p: "8101" },
    state: { view: "logarithm", a: "7531", g: "6", logarithmMethod: "pohlig-hellman" },
  },
  {
    title: "Square roots by Tonelli–Shanks",
    detail: say`Those of 2 in ${gf(113)}`,
    field: { p: "113" },
    state: { view: "square-roots", a: "2" },
  },
  {
    title: "An isomorphism between two moduli",
    detail: say`From the AES modulus to ${math(upright("0x11d"))}, by a change of basis`,
    field: AES,
    state: { view: "isomorphism", a: "0x53", modulus: "0x11d" },
  },
];

import { gf, say } from "../../components/markup.ts";
import type { Example } from "../../shell/tab.ts";
import type { FieldState } from "./slice.ts";

function koscielny(t: number, middle: string, subfield: number): Example<FieldState> {
  return {
    title: say`${gf(2, subfield)} inside ${gf(2, t)}`,
    detail: "From Kościelny's paper, in his hex",
    field: { p: "2", t: String(t), modulus: `x^${t} + ${middle} + 1` },
    notation: "hex-low-first",
    state: { view: "subfields", subfield },
  };
}

export const EXAMPLES: Example<FieldState>[] = [
  {
    title: "Nine elements",
    detail: say`${gf(3, 2)}, from the lecture notes`,
    field: { p: "3", t: "2" },
    state: {},
  },
  {
    title: "Eight elements",
    detail: say`${gf(2, 3)}, from the lecture notes`,
    field: { p: "2", t: "3" },
    state: {},
  },
  {
    title: "The AES multiplication table",
    detail: "All 65,536 products as a picture",
    field: { p: "2", t: "8", modulus: "0x11b" },
    notation: "hex",
    state: { view: "tables", row: 0x57, column: 0x83 },
  },
  {
    title: "A lattice of subfields",
    detail: say`The six inside ${gf(2, 12)}`,
    field: { p: "2", t: "12" },
    notation: "power",
    state: { view: "subfields", subfield: 3 },
  },
  koscielny(63, "x", 3),
  koscielny(100, "x^37", 4),
  koscielny(250, "x^103", 2),
];

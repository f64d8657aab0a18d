import { gf, say } from "../../components/markup.ts";
import type { Example } from "../../shell/tab.ts";
import { sheetOf } from "../../state/sheet.ts";
import { type PracticeState, practiceSlice } from "./slice.ts";

export const EXAMPLES: Example<PracticeState>[] = [
  {
    title: "Multiply two bytes",
    detail: "An exercise in the AES field",
    field: { p: "2", t: "8", modulus: "0x11b" },
    notation: "hex",
    state: { kind: "multiply", level: 2 },
  },
  {
    title: "Fill in Euclid's table",
    detail: say`An exercise in ${gf(101)}`,
    field: { p: "101" },
    state: { kind: "euclid" },
  },
  {
    title: "Invert a Hill key by its adjugate",
    detail: "An exercise modulo 26",
    field: { m: "26" },
    state: { kind: "adjugate" },
  },
  {
    title: "Reduce modulo 26",
    detail: "Neither 2 nor 13 has an inverse, but the matrix has",
    field: { m: "26" },
    state: { mode: "reduce", matrix: sheetOf(["2, 1", "13, 1"]) },
  },
  {
    title: "Find the slip",
    detail: say`An inversion over ${gf(7)}, as it stood on paper`,
    field: { p: "7" },
    state: {
      mode: "check",
      work: [
        sheetOf(["2, 3, 1, 0", "4, 1, 0, 1"]),
        sheetOf(["1, 5, 4, 0", "4, 1, 0, 1"]),
        sheetOf(["1, 5, 4, 0", "0, 2, 4, 1"]),
        sheetOf(["1, 5, 4, 0", "0, 1, 2, 4"]),
      ],
    },
  },
  {
    title: "Find the slip in a five-step cycle",
    detail: "The matrix after each shift is enough",
    field: { p: "7" },
    state: {
      mode: "check",
      workMethod: "cycle",
      work: [
        sheetOf(["2, 3, 1, 0", "4, 1, 0, 1"]),
        sheetOf(["2, 5, 1", "5, 4, 0"]),
        sheetOf(["6, 6", "6, 4"]),
      ],
    },
  },
  {
    title: "Homework in four variants",
    detail: say`Seven topics, over ${gf(2, 4)}`,
    field: { p: "2", t: "4" },
    state: {
      mode: "worksheets",
      worksheet: {
        ...practiceSlice.defaults.worksheet,
        topics: ["multiply", "invert", "euclid", "irreducible", "matrix", "solve", "decode"],
        questions: 7,
        variants: 4,
      },
    },
  },
];

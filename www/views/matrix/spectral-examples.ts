import { gf, math, say, sup } from "../../components/markup.ts";
import type { Example } from "../../shell/tab.ts";
import { sheetOf } from "../../state/sheet.ts";
import type { MatrixState } from "./slice.ts";

export const SPECTRAL_EXAMPLES: Example<MatrixState>[] = [
  {
    title: "Eigenvalues and eigenvectors",
    detail: say`3 × 3 over ${gf(7)}, diagonalised as ${math("P·D·P", sup("-1"))}`,
    field: { p: "7" },
    state: { task: "eigen", matrix: sheetOf(["2, 1, 1", "1, 2, 1", "1, 1, 2"]) },
  },
  {
    title: "Eigenvalues in an extension",
    detail: say`A quarter turn over ${gf(3)}`,
    field: { p: "3" },
    state: { task: "eigen", matrix: sheetOf(["0, 2", "1, 0"]) },
  },
  {
    title: "A characteristic polynomial",
    detail: say`3 × 3 over ${gf(2, 2)}`,
    field: { p: "2", t: "2" },
    state: { task: "characteristic", matrix: sheetOf(["x, 1, 0", "1, 0, x + 1", "0, x, 1"]) },
  },
  {
    title: "A matrix's minimal polynomial",
    detail: say`Over ${gf(5)}, of lower degree than the characteristic one`,
    field: { p: "5" },
    state: { task: "minimal", matrix: sheetOf(["2, 1, 0", "0, 2, 0", "0, 0, 2"]) },
  },
  {
    title: "Fibonacci numbers by a matrix power",
    detail: say`${math("M", sup(13))} over ${gf(101)}, by square-and-multiply`,
    field: { p: "101" },
    state: { task: "power", matrix: sheetOf(["1, 1", "1, 0"]), exponent: "13" },
  },
  {
    title: "The order of a Hill key",
    detail: "Modulo 26, how often it must encrypt to give the message back",
    field: { m: "26" },
    state: { task: "order", matrix: sheetOf(["3, 3", "2, 5"]) },
  },
];

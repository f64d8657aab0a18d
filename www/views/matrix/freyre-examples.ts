import { gf, math, say, sup } from "../../components/markup.ts";
import type { Example } from "../../shell/tab.ts";
import { type Sheet, sheetOf } from "../../state/sheet.ts";
import type { MatrixState } from "./slice.ts";

/** The five examples of Freyre, Díaz and Morgado. A row is a run of digits, and g₁ comes first. */
const PAPER = [
  {
    p: "2",
    matrix:
      "0110011001 0111011011 0110100100 0011011111 0101000001 0000000011 0100101000 1000110001 0011101000 1101000001",
    y: "1011100111",
    polynomials:
      "z^10 + z^3 + 1, z^9 + z^4 + 1, z^8 + z^4 + z^3 + z^2 + 1, z^7 + z^3 + 1, z^6 + z + 1, z^5 + z^2 + 1, z^4 + z + 1, z^3 + z + 1, z^2 + z + 1, z + 1",
  },
  {
    p: "2",
    matrix: "00100 01010 11000 00111 10111",
    y: "01101",
    polynomials: "z^5 + z^2 + 1, z^4 + z + 1, z^3 + z + 1, z^2 + z + 1, z + 1",
  },
  {
    p: "3",
    matrix:
      "02220122022 02111122010 01020211120 02000010011 20200200022 11222121010 11001021000 12212022102 01002102001 20012012011 02011220000",
    y: "21212001000",
    polynomials:
      "z^11 + z^10 + z^4 + 1, z^10 + z^9 + z^7 + 2, z^9 + z^7 + z^5 + 1, z^8 + z^5 + 2, z^7 + z^6 + z^4 + 1, z^6 + z^5 + 2, z^5 + z^4 + z^2 + 1, z^4 + z^3 + 2, z^3 + 2z^2 + 1, z^2 + z + 2, z + 1",
  },
  {
    p: "5",
    matrix: "310440402 230242200 414200304 300311440 110111033 422233001 301442134 434003312 013201423",
    y: "321204113",
    polynomials:
      "z^9 + z^7 + z^6 + 3, z^8 + z^5 + z^3 + 3, z^7 + z^6 + 2, z^6 + z^5 + 2, z^5 + z^2 + 2, z^4 + z^3 + z + 3, z^3 + z^2 + 2, z^2 + z + 2, z + 2",
  },
  {
    p: "7",
    matrix:
      "6133423003 2231513166 2242551640 2115162346 2156006141 2460356616 0432266312 3643201451 1623566455 2442002344",
    y: "5656522431",
    polynomials:
      "z^10 + z^9 + z^8 + 3, z^9 + z^8 + z^3 + 2, z^8 + z^7 + 3, z^7 + z^5 + 4, z^6 + z^5 + z^4 + 3, z^5 + z^4 + 4, z^4 + z^3 + z^2 + 3, z^3 + z^2 + z + 2, z^2 + z + 3, z + 2",
  },
];

const digits = (rows: string): Sheet => sheetOf(rows.split(" ").map((row) => [...row]));

/** The paper both inverts and solves each. They open on one or the other in turn, with Y ready either way. */
export const FREYRE_EXAMPLES: Example<MatrixState>[] = PAPER.map(({ p, matrix, y, polynomials }, index) => {
  const inverts = index % 2 === 0;
  return {
    title: `Freyre's example ${index + 1}`,
    detail: say`${inverts ? math("M", sup("-1")) : math("X·M = Y")} by polynomials, ${y.length} × ${y.length} over ${gf(p)}`,
    field: { p },
    state: {
      task: inverts ? "inverse" : "solve-left",
      method: "freyre",
      matrix: digits(matrix),
      y: digits(y),
      polynomials: polynomials.split(", ").toReversed(),
    },
  };
});

// Factoring, irreducibility and the characteristic polynomial, against the faster of FLINT and PARI/GP.
import { fieldName } from "./lib/classes.mjs";
import { compare, drawCodes, fieldOf, matrixInput, peerVersions, polynomialInput } from "./lib/compare.mjs";
import { milliseconds, ratio, table } from "./lib/table.mjs";

/** @typedef {(field: import("./lib/compare.mjs").Field) => import("./lib/compare.mjs").Input} MakeInput */

/** @type {(...powers: number[]) => MakeInput} */
const sumOfPowers =
  (...powers) =>
  (field) => {
    const f = Array.from({ length: Math.max(...powers) + 1 }, (_, k) => Number(powers.includes(k)));
    return polynomialInput(field, f, [1]);
  };

/** @type {(degree: number) => MakeInput} */
const dense = (degree) => (field) => polynomialInput(field, [...drawCodes(field, degree, 1), 1], [1]);

/** @type {(n: number) => MakeInput} */
const matrix = (n) => (field) => matrixInput(field, field.randomInvertible(n, 1));

/** @type {[name: string, order: string, operation: string, input: MakeInput, target: number][]} */
const TASKS = [
  ["Factor x¹⁰²³ + 1", "2", "factor", sumOfPowers(1023, 0), 5],
  ["Factor a dense polynomial of degree 1000", "2", "factor", dense(1000), 5],
  ["Factor a dense polynomial of degree 250", "65521", "factor", dense(250), 5],
  ["Test x⁹⁶⁸⁹ + x⁸⁴ + 1 for irreducibility", "2", "isIrreducible", sumOfPowers(9689, 84, 0), 5],
  ["Characteristic polynomial, n = 512", "251", "characteristicPolynomial", matrix(512), 1],
];

/** @param {import("./lib/classes.mjs").Options} options */
export default async function measure({ rounds }) {
  const versions = await peerVersions();
  const rows = [];
  for (const [name, order, operation, input, target] of TASKS) {
    for (const { ours, peer, theirs, stopped } of await compare(
      order,
      input(fieldOf(order)),
      [operation],
      rounds,
    )) {
      const faster = stopped ? `both over ${milliseconds(theirs)}` : `${peer} ${milliseconds(theirs)}`;
      const shown = `${stopped ? "< " : ""}${ratio(ours / theirs, target)}`;
      rows.push([name, fieldName({ order }), milliseconds(ours), faster, shown, target]);
    }
  }
  const header = ["Task", "Field", "Node", "Faster peer", "Ratio", "At most"];
  return `## Beyond inversion\n\nAgainst ${versions}, on the same input.\n\n${table(header, rows)}`;
}

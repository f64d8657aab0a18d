// Looks for cliffs: each operation in each class of field, at a usual size and at ten times that, on three kinds of input.
import { choose } from "../lib/choose.mjs";
import { fieldName } from "./lib/classes.mjs";
import {
  compare,
  drawCodes,
  fieldOf,
  matrixInput,
  peerVersions,
  polynomialInput,
  ratioText,
} from "./lib/compare.mjs";
import { table } from "./lib/table.mjs";

/** @typedef {import("./lib/compare.mjs").Field} Field */

/** Each field with a usual side or degree. */
const FIELDS = { 2: 24, 251: 16, "2^31-1": 16, "2^61-1": 12, "2^255-19": 6, "2^8": 12, "7^3": 8, "2^128": 4 };
const WORST_RATIO = 5;
/** Under this many milliseconds a call is mostly the crossing into the engine, and nobody waits for it. */
const INSTANT = 1;
/** No operation here needs more than cubic time. This leaves room for the caches. */
const WORST_GROWTH = 2000;

/** @type {Record<string, (field: Field, n: number) => import("./lib/compare.mjs").Input>} */
const MATRICES = {
  dense: (field, n) => matrixInput(field, field.randomInvertible(n, 1)),
  // A shuffled identity with two more entries in each row.
  sparse(field, n) {
    const codes = drawCodes(field, 2 * n, 1);
    const rows = Array.from({ length: n }, (_, i) => {
      const entries = { [(i * i) % n]: codes[i], [(5 * i + 3) % n]: codes[n + i], [(7 * i + 1) % n]: "1" };
      return Array.from({ length: n }, (_, j) => entries[j] ?? "0");
    });
    return matrixInput(field, field.matrix(rows));
  },
  "low rank"(field, n) {
    const rows = (/** @type {number} */ seed) => {
      const codes = drawCodes(field, 3 * n, seed);
      return field.matrix([0, 1, 2].map((k) => codes.slice(k * n, (k + 1) * n)));
    };
    return matrixInput(field, rows(1).transpose().multiply(rows(2)));
  },
};

/** @type {typeof MATRICES} */
const POLYNOMIALS = {
  dense: (field, n) => withDivisor(field, [...drawCodes(field, n, 1), 1]),
  sparse: (field, n) => withDivisor(field, [1, 1, ...Array(n - 2).fill(0), 1]),
  // x^n − 1 has many factors, and some of them repeat.
  "many factors": (field, n) => withDivisor(field, [field.evaluate("-1"), ...Array(n - 1).fill(0), 1]),
};

/**
 * @param {Field} field
 * @param {(string | number)[]} f
 */
function withDivisor(field, f) {
  return polynomialInput(field, f, [...drawCodes(field, f.length >> 1, 2), 1]);
}

/** @param {import("./lib/classes.mjs").Options} options */
export default async function measure({ fields, rounds }) {
  const versions = await peerVersions();
  const tables = [];
  const cliffs = [];
  for (const kinds of [MATRICES, POLYNOMIALS]) {
    const rows = [];
    let names = [""];
    for (const [order, usual] of choose(FIELDS, fields)) {
      const field = fieldOf(order);
      /** @type {Map<string, import("./lib/compare.mjs").Comparison>} */
      const worst = new Map();
      for (const [kind, make] of Object.entries(kinds)) {
        const [small, large] = [make(field, usual), make(field, 10 * usual)];
        names = Object.keys(small.operations);
        const before = await compare(order, small, names, rounds);
        const after = await compare(order, large, names, rounds);
        for (const [i, result] of after.entries()) {
          const [name, first] = [names[i] ?? "", before[i] ?? result];
          const known = worst.get(name);
          if (!known || result.ours / result.theirs > known.ours / known.theirs) worst.set(name, result);
          const growth = result.ours / first.ours;
          const causes = [
            isSlow(first) && `${ratioText(first)} at n = ${usual}`,
            isSlow(result) && `${ratioText(result)} at n = ${10 * usual} (${result.ours.toFixed(0)} ms)`,
            growth > WORST_GROWTH && `grows ${growth.toFixed(0)} times`,
          ].filter(Boolean);
          if (causes.length > 0) cliffs.push([fieldName({ order }), `\`${name}\``, kind, causes.join("; ")]);
        }
      }
      rows.push([fieldName({ order }), 10 * usual, ...[...worst.values()].map(ratioText)]);
    }
    tables.push(table(["Field", "n", ...names.map((name) => `\`${name}\``)], rows));
  }
  return [
    "## Sweep",
    `The worst ratio over three kinds of input, against the faster of ${versions}.`,
    ...tables,
    `Cases that take over ${INSTANT} ms at a ratio over ${WORST_RATIO}, or grow faster than n³:`,
    cliffs.length > 0 ? table(["Field", "Operation", "Input", "Ratio"], cliffs) : "None.",
  ].join("\n\n");
}

/** @param {import("./lib/compare.mjs").Comparison} comparison */
function isSlow({ ours, theirs }) {
  return ours > INSTANT && ours > WORST_RATIO * theirs;
}

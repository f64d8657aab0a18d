// Error-correcting codes, through the JavaScript API, beside galois.
import assert from "node:assert/strict";
import { output } from "../lib/run.mjs";
import { loadLibrary } from "./lib/library.mjs";
import { milliseconds, table } from "./lib/table.mjs";
import { bestTime } from "./lib/timing.mjs";
import { python } from "./peers/index.mjs";

/** A decoding is so short that each round has many. */
const DECODINGS = 200;
/** The quadratic residue code of length 47. With a parity bit it is the [48, 24, 12] code. */
const RESIDUE_CODE =
  "x^23 + x^19 + x^18 + x^14 + x^13 + x^12 + x^10 + x^9 + x^7 + x^6 + x^5 + x^3 + x^2 + x + 1";

/** @typedef {Awaited<ReturnType<typeof loadLibrary>>} Library */

/** @param {import("./lib/classes.mjs").Options} options */
export default async function measure({ rounds }) {
  const library = await loadLibrary();
  const decoding = timeDecoding(library, rounds * DECODINGS);
  const [version, time] = output(python("decode.py", String(rounds * DECODINGS)))?.split(" ") ?? [];
  const peer = Number(time);
  const weights = timeWeights(library, rounds);
  /** @param {boolean} isMet */
  const verdict = (isMet) => (isMet ? "met" : "missed");
  const rows = [
    [
      "Decode a (255, 223) Reed–Solomon word with 16 errors",
      `${decoding.toFixed(2)} ms`,
      version ? `${peer.toFixed(2)} ms, in ${version}` : "not installed",
      `1 ms: ${verdict(decoding < 1)}. No longer than galois: ${version ? verdict(decoding <= peer) : "not measured"}`,
    ],
    [
      "The weights of the binary [48, 24] code",
      milliseconds(weights),
      "–",
      `1000 ms: ${verdict(weights < 1000)}`,
    ],
  ];
  return `## Codes\n\n${table(["Task", "Time", "galois", "Target"], rows)}`;
}

/**
 * The same word as decode.py has, from an array of numbers to arrays of strings.
 * @param {Library} library
 * @param {number} runs
 */
function timeDecoding({ Field, LinearCode }, runs) {
  const code = LinearCode.reedSolomon(new Field("2^8"), 255, 223);
  const message = Array.from({ length: 223 }, (_, i) => (7 * i + 1) % 256);
  const error = (/** @type {number} */ position) =>
    position % 15 === 3 && position < 240 ? (position + 12) / 15 : 0;
  const word = code
    .encode(message, { notation: "integer" })
    .map((symbol, position) => Number(symbol) ^ error(position));
  const decoded = code.decode(word, { notation: "integer" });
  assert.deepEqual([decoded.message.map(Number), decoded.errors.length], [message, 16]);
  return bestTime(() => code.decode(word), runs);
}

/**
 * @param {Library} library
 * @param {number} rounds
 */
function timeWeights({ Field, LinearCode }, rounds) {
  const field = new Field(2);
  const rows = LinearCode.cyclic(field, 47, RESIDUE_CODE).generator.toArray();
  let extended = rows.map((row) => [...row, row.filter((bit) => bit === "1").length % 2]);
  return bestTime(() => {
    // The engine remembers a code's weights, so each round turns the columns.
    extended = extended.map((row) => [...row.slice(1), ...row.slice(0, 1)]);
    assert.equal(LinearCode.fromGenerator(field.matrix(extended)).weightDistribution()[12], "17296");
  }, rounds);
}

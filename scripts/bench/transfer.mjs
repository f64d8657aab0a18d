// Getting a matrix into the engine and out, and the cost of a call on a small one.
import { fieldArguments, fieldName } from "./lib/classes.mjs";
import { loadLibrary } from "./lib/library.mjs";
import { milliseconds, ratio, table } from "./lib/table.mjs";
import { bestMeanTime } from "./lib/timing.mjs";

const SIDE = 1024;

/** @param {import("./lib/classes.mjs").Options} options */
export default async function measure({ rounds }) {
  const { Field } = await loadLibrary();
  const time = (/** @type {() => unknown} */ work) => bestMeanTime(work, rounds);
  const rows = ["2", "251", "2^8", "65521", "2^31-1"].map((order) => {
    const field = new Field(...fieldArguments({ order }));
    const [a, small] = [field.randomInvertible(SIDE, 1), field.randomInvertible(4, 1)];
    const codes = a.toCodes();
    const numbers = Array.from({ length: SIDE }, (_, i) =>
      Array.from(/** @type {Uint32Array} */ (codes).subarray(i * SIDE, (i + 1) * SIDE)),
    );
    // A function is compiled in full only once it has run for a while.
    for (let i = 0; i < 20_000; i++) small.inverse();
    // It goes first, or the collection of the others' garbage would count towards its CPU time.
    const tiny = time(() => small.inverse());
    const inverse = time(() => a.inverse());
    const [into, out] = [time(() => field.fromCodes(SIDE, SIDE, codes)), time(() => a.toCodes())];
    return [
      fieldName({ order }),
      ...[inverse, into, out].map(milliseconds),
      ratio((into + out) / inverse, 0.25),
      ...[time(() => field.matrix(numbers)), time(() => a.toArray())].map(milliseconds),
      `${(1000 * tiny).toFixed(1)} µs`,
    ];
  });
  const header = [
    ...["Field", "Inverse", "`fromCodes`", "`toCodes`", "Both, over the inverse"],
    ...["Rows of numbers", "`toArray`", "A 4 × 4 inverse"],
  ];
  return `## In and out\n\nA ${SIDE} × ${SIDE} matrix. Codes may take a quarter of the inverse's time.\n\n${table(header, rows)}`;
}

// How the time of inverse() grows with n.
import { chosenClasses, fieldArguments, fieldName } from "./lib/classes.mjs";
import { loadLibrary } from "./lib/library.mjs";
import { milliseconds, table } from "./lib/table.mjs";
import { bestTime } from "./lib/timing.mjs";

const SIZES = [200, 500, 1000, 2000];
/** A size is left out if n³ growth would take it past this many milliseconds, unless `--field` asks for it. */
const LONGEST = 30_000;

/** @param {import("./lib/classes.mjs").Options} options */
export default async function measure(options) {
  const { Field } = await loadLibrary();
  const rows = chosenClasses(options).map((row) => {
    const field = new Field(...fieldArguments(row));
    /** @type {{ n: number, time: number }[]} */
    const points = [];
    for (const n of SIZES) {
      const last = points.at(-1);
      const expected = last ? last.time * (n / last.n) ** 3 : 0;
      if (expected > LONGEST && options.fields.length === 0) break;
      const matrix = field.randomInvertible(n, 1);
      points.push({ n, time: bestTime(() => matrix.inverse(), expected > LONGEST / 10 ? 1 : 3) });
    }
    const times = SIZES.map((_, i) => (points[i] ? milliseconds(points[i].time) : "–"));
    return [fieldName(row), ...times, exponent(points).toFixed(2)];
  });
  const header = ["Field", ...SIZES.map((n) => `n = ${n}`), "Exponent"];
  return `## Growth with n\n\n${table(header, rows)}`;
}

/**
 * The k for which n^k fits the first point and the last.
 * @param {{ n: number, time: number }[]} points
 */
function exponent(points) {
  const [first, last] = [points[0], points.at(-1)];
  return first && last ? Math.log(last.time / first.time) / Math.log(last.n / first.n) : Number.NaN;
}

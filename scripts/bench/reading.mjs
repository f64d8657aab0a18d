// Reading and writing text: the time and memory as the text grows tenfold.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, output } from "../lib/run.mjs";
import { inScratch } from "../lib/scratch.mjs";
import { loadLibrary } from "./lib/library.mjs";
import { milliseconds, table } from "./lib/table.mjs";
import { bestTime } from "./lib/timing.mjs";

/** The second side gives ten times the entries of the first. */
const CASES = /** @type {const} */ ([
  { order: "251", form: "csv", sides: [648, 2048] },
  { order: "2^8", form: "galois", sides: [648, 2048] },
  { order: "3^4", form: "sage", sides: [162, 512] },
]);

export default async function measure() {
  const { Field } = await loadLibrary();
  const rows = [];
  for (const { order, form, sides } of CASES) {
    for (const n of sides) {
      const field = new Field(order);
      const matrix = field.randomInvertible(n, 1);
      const text = matrix.export(form);
      const times = [bestTime(() => field.matrix(text)), bestTime(() => matrix.export(form))];
      const peak = await inScratch((folder) => peakMemory(order, text, join(folder, "matrix")));
      rows.push([
        `GF(${order})`,
        form,
        n,
        megabytes(text.length),
        ...times.map(milliseconds),
        megabytes(peak),
      ]);
    }
  }
  return `## Reading and writing\n\n${table(["Field", "Form", "n", "Text", "Read", "Write", "Peak memory of reading"], rows)}`;
}

/** @param {number} bytes */
function megabytes(bytes) {
  return `${(bytes / 1e6).toFixed(2)} MB`;
}

/**
 * @param {string} order
 * @param {string} text
 * @param {string} file where the text can go
 */
function peakMemory(order, text, file) {
  writeFileSync(file, text);
  const peak = output([process.execPath, join(import.meta.dirname, "lib/reading-memory.mjs"), order, file]);
  if (peak === undefined) throw new Failure(`Measuring the memory of reading over GF(${order}) failed.`);
  return Number(peak);
}

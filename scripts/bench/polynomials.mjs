// Polynomials and subfields, through the JavaScript API.
import { execFileSync } from "node:child_process";
import { loadLibrary } from "./lib/library.mjs";
import { milliseconds, table } from "./lib/table.mjs";
import { cpuTime } from "./lib/timing.mjs";

/**
 * @typedef {object} Task
 * @property {string} name
 * @property {number} [target] in milliseconds
 * @property {(library: Awaited<ReturnType<typeof loadLibrary>>) => unknown} run
 * @property {unknown} expected what `run` returns, so that no wrong answer is timed
 */

/** @type {Task[]} */
const TASKS = [
  {
    name: "GF(2^2) inside GF(2^250), with the modulus checked",
    target: 50,
    run({ Field }) {
      const subfield = new Field("2^250", "x^250 + x^103 + 1").subfield(2, { notation: "hex-low-first" });
      return [...subfield.powers()].map((power) => power.slice(0, 8)).join();
    },
    expected: "10000000,B93ACFFA,A93ACFFA",
  },
  {
    name: "List the irreducible polynomials of degree 16 over GF(2)",
    target: 200,
    run: ({ Field }) => [...new Field("2^16").irreduciblePolynomials()].length,
    expected: 4080,
  },
  {
    name: "Find the default modulus of GF(2^1024)",
    run: ({ Field }) => new Field("2^1024").modulus,
    expected: "x^1024 + x^19 + x^6 + x + 1",
  },
  {
    name: "Find the default modulus of GF(3^1000)",
    run: ({ Field }) => new Field("3^1000").modulus.startsWith("x^1000 + "),
    expected: true,
  },
  {
    name: "Find the default modulus of GF(251^256)",
    target: 2000,
    run: ({ Field }) => new Field("251^256").modulus,
    expected: "x^256 + 17x + 42",
  },
  {
    name: "Choose Freyre's polynomials for 8 × 8 over GF(2^250), and invert",
    run({ Field }) {
      const a = new Field("2^250", "x^250 + x^103 + 1").randomInvertible(8, 1);
      return a.inverse({ method: "freyre" }).export("csv") === a.inverse().export("csv");
    },
    expected: true,
  },
  {
    name: "Factor 2^250 − 1, for the order of x",
    run: ({ Field }) => new Field("2^250", "x^250 + x^103 + 1").elementOrder("x"),
    expected: String(2n ** 250n - 1n),
  },
];

/** @param {import("./lib/classes.mjs").Options} options */
export default async function measure({ rounds }) {
  const rows = TASKS.map(({ name, target }, index) => {
    // The engine remembers fields and subfields, so each round is the first call in a process of its own.
    const script = `await (await import(${JSON.stringify(import.meta.url)})).timeOnce(${index})`;
    const round = () => Number(execFileSync(process.execPath, ["--input-type=module", "--eval", script]));
    const time = Math.min(...Array.from({ length: rounds }, round));
    return [name, milliseconds(time), target ? `${target} ms: ${time < target ? "met" : "missed"}` : "–"];
  });
  return `## Polynomials and subfields\n\n${table(["Task", "Time", "Target"], rows)}`;
}

/**
 * Prints the milliseconds that one task takes.
 * @param {number} index
 */
export async function timeOnce(index) {
  const library = await loadLibrary();
  const { name, run, expected } = /** @type {Task} */ (TASKS[index]);
  const start = cpuTime();
  const answer = run(library);
  const time = cpuTime() - start;
  if (answer !== expected) throw new Error(`${name}: the answer is ${answer}, not ${expected}.`);
  console.log(String(time));
}

// Times any operation here and in FLINT and PARI/GP, on the same input. Their drivers answer:
//   field(p, [modulus])      "ready". The modulus has its constant term first, and is empty for GF(p)
//   matrix_of([rows])        "ready", as does polynomials([f], [g]). Entries and coefficients are codes
//   measure("operation")     its best milliseconds of CPU time, or "none" if the library lacks it
import { Failure } from "../../lib/run.mjs";
import { askVersion, start } from "../peers/driver.mjs";
import { GENERAL_PEERS } from "../peers/index.mjs";
import { fieldArguments, primePower } from "./classes.mjs";
import { loadLibrary } from "./library.mjs";
import { bestMeanTime } from "./timing.mjs";

const { Field, PolynomialRing } = await loadLibrary();
const INTEGER = /** @type {const} */ ({ notation: "integer" });
/** A peer is stopped once it has used this many milliseconds, and enough for five runs as slow as ours. */
const PATIENCE = 300;

/**
 * @typedef {InstanceType<typeof Field>} Field
 * @typedef {ReturnType<Field["matrix"]>} Matrix
 * @typedef {{ request: string, operations: Record<string, () => unknown> }} Input
 * @typedef {{ ours: number, peer: string, theirs: number, stopped: boolean }} Comparison
 */

/** @param {string} order as in a case of classes.mjs */
export function fieldOf(order) {
  return new Field(...fieldArguments({ order }));
}

/**
 * @param {Field} field
 * @param {Matrix} a
 * @returns {Input}
 */
export function matrixInput(field, a) {
  const b = a.multiply(field.matrix(Array(a.rows).fill([1])));
  const operations = {
    inverse: () => unlessSingular(() => a.inverse()),
    rank: () => a.rank(),
    determinant: () => a.determinant(),
    nullSpace: () => a.nullSpace(),
    solve: () => a.solve(b),
    multiply: () => a.multiply(a),
    power: () => a.power(1000),
    characteristicPolynomial: () => a.characteristicPolynomial(),
    minimalPolynomial: () => a.minimalPolynomial(),
  };
  return { request: `matrix_of([${a.toArray(INTEGER).map((row) => `[${row}]`)}])`, operations };
}

/**
 * @param {Field} field
 * @param {(string | number)[]} f
 * @param {(string | number)[]} g the other operand
 * @returns {Input}
 */
export function polynomialInput(field, f, g) {
  const ring = new PolynomialRing(field);
  const operations = {
    factor: () => ring.factor(f),
    isIrreducible: () => ring.isIrreducible(f),
    roots: () => ring.roots(f),
    gcd: () => ring.gcd(f, g),
    divide: () => ring.divide(f, g),
  };
  return { request: `polynomials([${f}], [${g}])`, operations };
}

/**
 * The codes of seeded entries.
 * @param {Field} field
 * @param {number} count
 * @param {number} seed
 */
export function drawCodes(field, count, seed) {
  const side = Math.max(8, Math.ceil(Math.sqrt(count)));
  return field.randomInvertible(side, seed).toArray(INTEGER).flat().slice(0, count);
}

/** The names and versions of the peers. It fails unless both run, since a missing one would flatter us. */
export async function peerVersions() {
  const named = [];
  for (const { name, command } of GENERAL_PEERS) {
    const version = await askVersion(command());
    if (!version) throw new Failure(`${name} is not installed. Run: npm run bench -- --install-peers`);
    named.push(`${name} ${version}`);
  }
  return named.join(" and ");
}

/**
 * Compares some operations on one input. Where every peer was stopped, `theirs` is a lower bound.
 * @param {string} order
 * @param {Input} input
 * @param {string[]} names
 * @param {number} rounds
 */
export async function compare(order, { request, operations }, names, rounds) {
  const { p, t } = primePower({ order });
  const modulus = t === 1 ? [] : new PolynomialRing(p).coefficients(fieldOf(order).modulus);
  const setUp = [`field(${p}, [${modulus}])`, request];
  /** @type {Comparison[]} */
  const results = names.map((name) => {
    const ours = bestMeanTime(/** @type {() => unknown} */ (operations[name]), rounds);
    return { ours, peer: "", theirs: Infinity, stopped: true };
  });
  for (const { name: peer, command } of GENERAL_PEERS) {
    let driver;
    for (const [i, result] of results.entries()) {
      if (!driver) {
        driver = start(command());
        for (const line of setUp) if ((await driver.ask(line)) !== "ready") throw failure(peer, order, line);
      }
      const patience = PATIENCE + 5 * Math.min(result.ours, result.theirs);
      const answer = await driver.askWithin(`measure("${names[i]}")`, patience);
      if (answer === "stopped") {
        driver = undefined;
        // A driver makes at most three runs of anything so slow.
        if (result.stopped) result.theirs = Math.min(result.theirs, patience / 3);
      } else if (Number(answer) > 0) {
        if (result.stopped || Number(answer) < result.theirs)
          Object.assign(result, { peer, theirs: Number(answer), stopped: false });
      } else if (answer !== "none") throw failure(peer, order, `${names[i]}`);
    }
    driver?.stop();
  }
  return results;
}

/** @param {Comparison} comparison */
export function ratioText({ ours, theirs, stopped }) {
  return `${stopped ? "< " : ""}${Number((ours / theirs).toPrecision(2))}`;
}

/**
 * @param {string} peer
 * @param {string} order
 * @param {string} request
 */
function failure(peer, order, request) {
  return new Failure(`${peer} failed over GF(${order}), at ${request.slice(0, 40)}.`);
}

/** @param {() => unknown} work */
function unlessSingular(work) {
  try {
    work();
  } catch (error) {
    if (/** @type {{ code?: string }} */ (error).code !== "singular") throw error;
  }
}

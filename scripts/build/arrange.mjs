// Makes the page's engine pack smaller. No function's instructions change.
import { readModule, SECTION, writeModule } from "./wasm-module.mjs";

/** @import { Entry, Module } from "./wasm-module.mjs" */

/** Two functions are alike if they share many runs of this many bytes. */
const RUN = 6;
/** A run that is in more functions than this says little, and is slow to count. */
const MOST_HOLDERS = 600;

/**
 * Drops some exports and all that only they call, and sets each function after one that is like it.
 * @param {Uint8Array} bytes
 * @param {string[]} unwanted names of exports
 */
export function arrange(bytes, unwanted) {
  const module = readModule(bytes);
  const exports = sectionOf(module, SECTION.exports);
  exports.entries = exports.entries.filter((_, i) => !unwanted.includes(module.exportNames[i] ?? ""));
  const bodies = sectionOf(module, SECTION.code).entries;
  return writeModule(module, chain(reachable(module), bodies.map(runsIn)));
}

/**
 * @param {Module} module
 * @param {number} id
 */
function sectionOf(module, id) {
  const section = module.sections.find((section) => section.id === id);
  if (!section) throw new Error(`The module has no section ${id}.`);
  return section;
}

/**
 * The places of the functions that an export or a table leads to.
 * @param {Module} module
 */
function reachable(module) {
  const code = sectionOf(module, SECTION.code);
  /** @param {Entry} entry */
  const placesIn = (entry) =>
    entry.flatMap((part) =>
      typeof part === "number" && part >= module.imported ? part - module.imported : [],
    );
  const outside = module.sections.filter((section) => section !== code).flatMap(({ entries }) => entries);
  // A Set's loop also visits what is added on the way.
  const reached = new Set(outside.flatMap(placesIn));
  for (const place of reached) for (const callee of placesIn(code.entries[place] ?? [])) reached.add(callee);
  return [...reached].sort((a, b) => a - b);
}

/**
 * A hash of each different run in a function.
 * @param {Entry} body
 */
function runsIn(body) {
  const bytes = [];
  for (const part of body) {
    if (typeof part === "number") bytes.push(part);
    else for (const byte of part) bytes.push(byte);
  }
  const runs = new Set();
  for (let start = 0; start + RUN <= bytes.length; start++) {
    let hash = 0;
    for (let i = start; i < start + RUN; i++) hash = Math.imul(hash, 0x1000193) ^ (bytes[i] ?? 0);
    // A Set is much faster with integers of 30 bits, which need no box.
    runs.add(hash >> 2);
  }
  return Int32Array.from(runs);
}

/**
 * Goes from each function to the likest of those that are left.
 * @param {number[]} places
 * @param {Int32Array[]} runs those of the function at each place
 */
function chain(places, runs) {
  const runsOf = (/** @type {number} */ place) => runs[place] ?? [];
  /**
   * The functions that hold each run, and are not yet placed.
   * @type {Map<number, number[]>}
   */
  const holders = new Map();
  for (const place of places) {
    for (const run of runsOf(place)) holders.get(run)?.push(place) ?? holders.set(run, [place]);
  }

  for (const [run, all] of holders) if (all.length === 1 || all.length > MOST_HOLDERS) holders.delete(run);

  const left = new Set(places);
  /** For each place, the runs that it shares with the function in hand. It is all zeros between calls. */
  const shared = new Int32Array(runs.length);
  /** @param {number} place the function that has just been placed */
  function likest(place) {
    const sharers = [];
    for (const run of runsOf(place)) {
      const others = holders.get(run);
      if (!others) continue;
      others.splice(others.indexOf(place), 1);
      for (const other of others) {
        const count = shared[other] ?? 0;
        if (count === 0) sharers.push(other);
        shared[other] = count + 1;
      }
    }
    let best = { other: left.values().next().value, likeness: 0 };
    for (const other of sharers) {
      const likeness = (shared[other] ?? 0) / (runsOf(place).length + runsOf(other).length);
      if (likeness > best.likeness) best = { other, likeness };
      shared[other] = 0;
    }
    return best.other;
  }

  const order = [];
  for (let place = places[0]; place !== undefined; place = likest(place)) {
    order.push(place);
    left.delete(place);
  }
  return order;
}

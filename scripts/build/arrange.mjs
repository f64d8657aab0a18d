// Makes the page's engine pack smaller. No function's instructions change.
import { readModule, SECTION, writeModule } from "./wasm-module.mjs";

/** @import { Entry, Module } from "./wasm-module.mjs" */

/** Two functions are alike if they share many runs of this many bytes. */
const RUN = 6;
/** A run that is in more functions than this says little, and is slow to count. */
const MOST_HOLDERS = 200;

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
  const bytes = body.flatMap((part) => (typeof part === "number" ? part : [...part]));
  const runs = new Set();
  for (let start = 0; start + RUN <= bytes.length; start++) {
    let hash = 0;
    for (let i = start; i < start + RUN; i++) hash = Math.imul(hash, 0x1000193) ^ (bytes[i] ?? 0);
    runs.add(hash);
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
  /** @type {Map<number, number[]>} */
  const holders = new Map();
  for (const place of places) {
    for (const run of runsOf(place)) holders.get(run)?.push(place) ?? holders.set(run, [place]);
  }

  const left = new Set(places);
  /** @param {number} place */
  function likest(place) {
    /** @type {Map<number, number>} */
    const shared = new Map();
    for (const run of runsOf(place)) {
      const others = holders.get(run) ?? [];
      if (others.length > MOST_HOLDERS) continue;
      for (const other of others) if (left.has(other)) shared.set(other, (shared.get(other) ?? 0) + 1);
    }
    let best = { other: left.values().next().value, likeness: 0 };
    for (const [other, count] of shared) {
      const likeness = count / (runsOf(place).length + runsOf(other).length);
      if (likeness > best.likeness) best = { other, likeness };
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

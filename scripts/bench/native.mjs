// The Rust crate, built as Cargo builds a release by default, against the same engine as WebAssembly.
import { run } from "../lib/run.mjs";
import { chosenClasses, fieldName } from "./lib/classes.mjs";
import { underNode } from "./lib/ours.mjs";
import { race } from "./lib/race.mjs";
import { milliseconds, ratio, table } from "./lib/table.mjs";
import { entrant } from "./peers/driver.mjs";

const BENCH = ["cargo", "bench", "--quiet", "--bench", "inverse"];

/** @param {import("./lib/classes.mjs").Options} options */
export default async function measure(options) {
  run([...BENCH, "--no-run"]);
  const entrants = [entrant("The crate", BENCH), await underNode()];
  const rows = [];
  for (const size of chosenClasses(options)) {
    const [native = NaN, wasm = NaN] = (await race(size, entrants, [], options.rounds)).ours;
    rows.push([fieldName(size), size.n, milliseconds(native), milliseconds(wasm), ratio(native / wasm, 1)]);
  }
  return `## The Rust crate\n\n${table(["Field", "n", "Native inverse", "Node", "Ratio"], rows)}`;
}

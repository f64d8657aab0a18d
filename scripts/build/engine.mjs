import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { ROOT } from "../lib/paths.mjs";
import { Failure, output, run, step } from "../lib/run.mjs";
import { ensureWasmTools } from "../setup/index.mjs";

const PKG = join(ROOT, "pkg");
const WASM = join(PKG, "galois_lab_bg.wasm");
const STAMP = join(PKG, "inputs.sha256");
const SETTINGS = ["Cargo.toml", "Cargo.lock", ".cargo/config.toml", "scripts/build/engine.mjs"];
/**
 * What counts is the size once compressed. The passes that are skipped make similar code less alike, and so make
 * that larger. Sorting the functions by name makes it smaller, as the copies of a generic one then lie side by side.
 */
const SKIPPED_PASSES = ["inlining-optimizing", "local-cse", "merge-similar-functions"];
const SHRINK = [
  ...["-Oz", ...SKIPPED_PASSES.map((pass) => `--skip-pass=${pass}`), "--reorder-functions-by-name"],
  ...["--strip-debug", "--strip-producers"],
];

/**
 * Compiles the crate into pkg/, unless nothing that goes into it has changed.
 * @param {{ quick?: boolean }} options `quick` trades the engine's speed and size for a short build.
 */
export async function buildEngine({ quick = false }) {
  await ensureWasmTools();
  const inputs = hashInputs(quick);
  if (fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === inputs) return;

  await step(`Building the engine (${quick ? "quick" : "release"})`, () => {
    fs.rmSync(STAMP, { force: true });
    run([
      ...["wasm-pack", "build", "--mode", "no-install", "--no-pack", "--no-opt"],
      ...["--target", "web", "--out-dir", PKG, "--out-name", "galois_lab"],
      ...(quick ? ["--profile", "quick"] : ["--release"]),
      ...["--", "--features", "wasm"],
    ]);
    if (!quick) run(["wasm-opt", WASM, "--output", WASM, ...SHRINK]);
    fs.writeFileSync(STAMP, inputs);
  });
}

export function requireEngine() {
  if (!fs.existsSync(WASM)) throw new Failure("The engine is not built yet. Run: npm run build -- engine");
}

/** @param {boolean} quick */
function hashInputs(quick) {
  const sources = fs.readdirSync(join(ROOT, "src"), { recursive: true, encoding: "utf8" });
  const hash = createHash("sha256").update(`${quick} ${output(["rustc", "-V"])} ${process.env.RUSTFLAGS}`);
  for (const file of [...SETTINGS, ...sources.sort().map((name) => join("src", name))]) {
    const path = join(ROOT, file);
    if (fs.existsSync(path) && fs.statSync(path).isFile()) hash.update(file).update(fs.readFileSync(path));
  }
  return hash.digest("hex");
}

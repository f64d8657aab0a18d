import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, WASM_TARGET } from "../lib/paths.mjs";
import { Failure, output, run, step } from "../lib/run.mjs";
import { ensureBindgen, ensureWasmTarget } from "../setup/index.mjs";

const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR || "target");
const PKG = join(ROOT, "pkg");
const WASM = join(PKG, "galois_lab_bg.wasm");
const STAMP = join(PKG, "inputs.sha256");
const SETTINGS = ["Cargo.toml", "Cargo.lock", ".cargo/config.toml", "scripts/build/engine.mjs"];

/**
 * Compiles the crate into pkg/, unless nothing that goes into it has changed.
 * @param {{ quick?: boolean }} options `quick` trades the engine's speed and size for a short build.
 */
export async function buildEngine({ quick = false }) {
  await ensureWasmTarget();
  const inputs = hashInputs(quick);
  if (fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === inputs) return;

  const bindgen = await ensureBindgen();
  const profile = quick ? "quick" : "release";
  await step(`Building the engine (${profile})`, async () => {
    fs.rmSync(STAMP, { force: true });
    const cargo = ["cargo", "build", "--lib", "--features", "wasm"];
    run([...cargo, "--target", WASM_TARGET, "--profile", profile, "--target-dir", TARGET]);
    bindgen(join(TARGET, WASM_TARGET, profile, "galois_lab.wasm"), PKG);
    await writeMenus();
    fs.writeFileSync(STAMP, inputs);
  });
}

/** The page needs the registry's menus before the engine has started, so they are asked for here. */
async function writeMenus() {
  const engine = await import(pathToFileURL(join(PKG, "galois_lab.js")).href);
  engine.initSync({ module: fs.readFileSync(WASM) });
  fs.writeFileSync(join(PKG, "menus.js"), `export const MENUS = ${JSON.stringify(engine.menus())};\n`);
  fs.writeFileSync(join(PKG, "menus.d.ts"), 'export const MENUS: import("./galois_lab.js").Menus;\n');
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

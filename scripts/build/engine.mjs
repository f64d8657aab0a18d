import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { ROOT, WASM_TARGET } from "../lib/paths.mjs";
import { Failure, output, runAside, step } from "../lib/run.mjs";
import { ensureBindgen, ensureNpmPackages, ensureWasmTarget, ensureXz } from "../setup/index.mjs";

const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR || "target");
const PKG = join(ROOT, "pkg");
const WASM = join(PKG, "galois_lab_bg.wasm");
const PAGE_WASM = join(PKG, "page.wasm");
const STAMP = join(PKG, "inputs.sha256");
const PAGE_CALLS = "www/engine/calls.ts";
const SETTINGS = [
  ...["Cargo.toml", "Cargo.lock", ".cargo/config.toml", PAGE_CALLS],
  ...["engine", "arrange", "wasm-module"].map((name) => `scripts/build/${name}.mjs`),
];

/**
 * Compiles the crate into pkg/, unless nothing that goes into it has changed.
 * @param {{ quick?: boolean }} options `quick` trades the engine's speed and size for a short build.
 */
export async function buildEngine({ quick = false }) {
  await ensureWasmTarget();
  const inputs = hashInputs(quick);
  if (fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === inputs) return;

  const profile = quick ? "quick" : "release";
  await step(`Building the engine (${profile})`, async () => {
    fs.rmSync(STAMP, { force: true });
    const cargo = ["cargo", "build", "--lib", "--features", "wasm"];
    // The crate itself compiles on one core, which leaves another for whatever is missing.
    const [, , bindgen, xz] = await Promise.all([
      runAside([...cargo, "--target", WASM_TARGET, "--profile", profile, "--target-dir", TARGET]),
      ensureNpmPackages(),
      ensureBindgen(),
      ensureXz(),
    ]);
    bindgen(join(TARGET, WASM_TARGET, profile, "galois_lab.wasm"), PKG);

    const bytes = fs.readFileSync(WASM);
    const engine = await import(pathToFileURL(join(PKG, "galois_lab.js")).href);
    engine.initSync({ module: bytes });
    writeMenus(engine.menus());
    // This goes on in another thread.
    const forLibrary = promisify(gzip)(bytes, { level: quick ? 1 : 9, chunkSize: bytes.length });
    fs.writeFileSync(PAGE_WASM, quick ? bytes : await arrangeForPage(bytes, Object.keys(engine)));
    xz(PAGE_WASM, quick ? 0 : 6);
    fs.writeFileSync(join(PKG, "library.wasm.gz"), await forLibrary);
    fs.writeFileSync(STAMP, inputs);
  });
}

/**
 * @param {Uint8Array} bytes
 * @param {string[]} bindings the names of all that the engine offers
 */
async function arrangeForPage(bytes, bindings) {
  // Imported this late because set-up may only just have installed its parser.
  const { arrange } = await import("./arrange.mjs");
  const calls =
    fs
      .readFileSync(join(ROOT, PAGE_CALLS), "utf8")
      .match(/\{.+\}/s)?.[0]
      .match(/\w+/g) ?? [];
  const wanted = ["onProgress", ...calls];
  const unwanted = bindings.filter((name) => !wanted.includes(name));
  return arrange(bytes, unwanted);
}

/**
 * The page needs the registry's menus before the engine has started, so they are asked for here.
 * @param {unknown} menus
 */
function writeMenus(menus) {
  fs.writeFileSync(join(PKG, "menus.js"), `export const MENUS = ${JSON.stringify(menus)};\n`);
  fs.writeFileSync(join(PKG, "menus.d.ts"), 'export const MENUS: import("./galois_lab.js").Menus;\n');
}

export function requireEngine() {
  if (!fs.existsSync(`${PAGE_WASM}.xz`))
    throw new Failure("The engine is not built yet. Run: npm run build -- engine");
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

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildEngine } from "../build/engine.mjs";
import { buildLibrary } from "../build/library.mjs";
import { buildPage, checkPageSize } from "../build/page.mjs";
import { ROOT, WASM_TARGET } from "../lib/paths.mjs";
import { Failure, run } from "../lib/run.mjs";
import {
  ensureChromium,
  ensureFirefox,
  ensureLatex,
  ensureRustLinters,
  ensureTestRunner,
  ensureWasmTarget,
} from "../setup/index.mjs";
import { testWasm } from "./wasm.mjs";

const INSTALL_LATEX = "Install pdflatex: texlive-latex-recommended on Debian or Ubuntu, or MacTeX.";

/**
 * Each stage sets up and builds what it needs. It throws if it fails, and returns a reason if it cannot run.
 * @typedef {(options: { quick?: boolean }) => Promise<string | undefined>} Stage
 * @type {Record<string, Stage>}
 */
export const STAGES = {
  async rustfmt() {
    await ensureWasmTarget();
    await ensureRustLinters();
    run(["cargo", "fmt", "--check"]);
  },

  async biome() {
    run(["biome", "check", "--error-on-warnings"]);
  },

  async setup() {
    run([process.execPath, "--test", "--test-reporter=spec", "tests/setup/prebuilt.test.mjs"]);
  },

  async clippy() {
    await ensureWasmTarget();
    await ensureRustLinters();
    for (const target of [[], ["--target", WASM_TARGET, "--features", "wasm"]]) {
      run(["cargo", "clippy", "--locked", "--all-targets", ...target, "--", "-D", "warnings"]);
    }
  },

  async native() {
    await ensureWasmTarget();
    run(["cargo", "test", "--locked"]);
  },

  async types(options) {
    // The engine's types are generated from Rust.
    await buildEngine(options);
    for (const project of [".", "scripts"]) run(["tsc", "--project", project]);
  },

  async chromium() {
    await ensureWasmTarget();
    await ensureTestRunner();
    await ensureChromium();
    testWasm("chrome");
  },

  async firefox() {
    await ensureWasmTarget();
    await ensureTestRunner();
    if (!(await ensureFirefox())) return "FIREFOX IS NOT INSTALLED. Install it, or set FIREFOX_PATH.";
    testWasm("firefox");
  },

  async library(options) {
    await buildEngine(options);
    await buildLibrary();
    await ensureChromium();
    const folder = join(ROOT, "tests/library");
    const files = readdirSync(folder).filter((name) => name.endsWith(".test.mjs"));
    run([process.execPath, "--test", "--test-reporter=spec", ...files], { cwd: folder });
    run(["playwright", "test", "--project", "library"]);
  },

  async size({ quick }) {
    if (quick) return "A quick engine says nothing of the size.";
    await buildEngine({});
    await buildPage();
    checkPageSize();
  },

  async page(options) {
    await buildEngine(options);
    await buildPage();
    await ensureChromium();
    const hasLatex = await ensureLatex();
    if (!hasLatex && process.env.CI) throw new Failure(`CI must compile the LaTeX. ${INSTALL_LATEX}`);
    run(["playwright", "test", "--project", "page", ...(hasLatex ? [] : ["--grep-invert", "@latex"])]);
    return hasLatex ? undefined : `THE TESTS THAT COMPILE LATEX, though the others passed. ${INSTALL_LATEX}`;
  },
};

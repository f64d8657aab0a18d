// Set-up looks before it installs, so a second run does nothing. It runs before the npm packages
// exist, so nothing that it imports may import one.
import { join } from "node:path";
import { ROOT, TOOLS } from "../lib/paths.mjs";
import { prependToPath } from "../lib/programs.mjs";
import { Failure } from "../lib/run.mjs";

export { ensureChromium, ensureFirefox } from "./browsers.mjs";
export { ensureLatex } from "./latex.mjs";
export { ensureNpmPackages } from "./npm.mjs";
export { ensureRustLinters, ensureWasmTarget } from "./rust.mjs";
export { ensureBindgen, ensureTestRunner, ensureXz } from "./tools.mjs";

/** Puts the project's own tools on PATH. Every script starts with this. */
export function useTools() {
  if (process.platform === "win32") throw new Failure("On Windows, run this command inside WSL.");
  prependToPath(join(TOOLS, "bin"), join(ROOT, "node_modules/.bin"));
}

import { homedir } from "node:os";
import { join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");
export const PAGE = join(ROOT, "dist/index.html");

/** What set-up builds is kept outside the checkout, so that every clone shares it. */
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "galois-lab");
export const TOOLS = join(CACHE, "tools");

export const WASM_TARGET = "wasm32-unknown-unknown";

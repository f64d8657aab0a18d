import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { PAGE } from "../lib/paths.mjs";
import { Failure, run, step } from "../lib/run.mjs";
import { ensureNpmPackages } from "../setup/index.mjs";
import { requireEngine } from "./engine.mjs";

/** The most bytes that the page may take, gzipped, with a release engine in it. */
export const PAGE_BUDGET = 900_000;

/** Bundles index.html and all that it uses into dist/index.html. */
export async function buildPage() {
  requireEngine();
  await ensureNpmPackages();
  await step("Building the page", () => run(["vite", "build"]));
}

/** The built page's size, as a web server sends it. */
export function pageBytes() {
  return gzipSync(readFileSync(PAGE)).length;
}

export function checkPageSize() {
  const bytes = pageBytes();
  const verdict = `The page takes ${bytes} bytes gzipped, and may take ${PAGE_BUDGET}.`;
  if (bytes > PAGE_BUDGET) throw new Failure(`${verdict} See "The built page" in docs/development.md.`);
  console.log(verdict);
}

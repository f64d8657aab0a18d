import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * Gives some work an empty folder outside the checkout, and removes that afterwards.
 * @template T
 * @param {(folder: string) => T} work
 * @returns {Promise<Awaited<T>>}
 */
export async function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), "galois-lab-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

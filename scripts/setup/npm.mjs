import { existsSync, lstatSync, readFileSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../lib/paths.mjs";
import { givingWay, runAside, step } from "../lib/run.mjs";

const MODULES = join(ROOT, "node_modules");

export async function ensureNpmPackages() {
  const wanted = lockedPackages(join(ROOT, "package-lock.json"));
  const installed = lockedPackages(join(MODULES, ".package-lock.json"));
  // The optional packages are binaries for each platform, of which npm installs one.
  const upToDate = Object.entries(wanted).every(
    ([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
  );
  if (upToDate) return;

  await step("Installing the npm packages", () => {
    // `npm ci` would empty the folder behind a link, which another checkout is using.
    if (lstatSync(MODULES, { throwIfNoEntry: false })?.isSymbolicLink()) unlinkSync(MODULES);
    return runAside(givingWay(["npm", "ci", "--include=dev", "--ignore-scripts"]));
  });
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedPackages(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
}

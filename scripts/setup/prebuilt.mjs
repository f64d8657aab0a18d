// Downloads a tool as its makers release it, which takes seconds where compiling it takes minutes.
import * as fs from "node:fs";
import { basename, join } from "node:path";
import { TOOLS } from "../lib/paths.mjs";
import { versionOf } from "../lib/programs.mjs";
import { Failure, run, step } from "../lib/run.mjs";
import { inScratch } from "../lib/scratch.mjs";

/** A network that swallows the request must not hold up the fall-back for long. */
const PATIENCE = ["--connect-timeout", "5", "--speed-limit", "10000", "--speed-time", "10"];

/**
 * @typedef {object} Release
 * @property {string[]} programs
 * @property {string} version
 * @property {string | undefined} archive Its path on GitHub, if there is one for this machine.
 */

/**
 * Puts a release's programs among the tools. GALOIS_LAB_RELEASES names a mirror of GitHub, or is "off".
 * @param {Release} release
 * @returns {Promise<boolean>} whether that worked. If not, it has said why.
 */
export async function downloadRelease({ programs, version, archive }) {
  const host = process.env.GALOIS_LAB_RELEASES || "https://github.com";
  if (host === "off" || !archive) return false;
  try {
    await step(`Downloading ${basename(archive)} into ${TOOLS} (a few seconds, once)`, () =>
      inScratch((folder) => {
        const file = join(folder, "archive.tar.gz");
        run([
          "curl",
          "--fail",
          "--location",
          "--no-progress-meter",
          ...PATIENCE,
          "-o",
          file,
          `${host}/${archive}`,
        ]);
        run(["tar", "-xzf", file, "-C", folder]);
        const unpacked = programs.map((program) => findWorking(folder, program, version));
        for (const program of unpacked) installProgram(program);
      }),
    );
    return true;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.log(`${error.message} It will be compiled instead.`);
    return false;
  }
}

/**
 * Copies a program in among the tools. It takes its name last, so that an interrupted run leaves no half of one.
 * @param {string} path
 */
export function installProgram(path, name = basename(path)) {
  const destination = join(TOOLS, "bin", name);
  const partial = `${destination}.${process.pid}`;
  fs.mkdirSync(join(TOOLS, "bin"), { recursive: true });
  fs.copyFileSync(path, partial);
  fs.renameSync(partial, destination);
}

/**
 * @param {string} folder
 * @param {string} program
 * @param {string} version
 */
function findWorking(folder, program, version) {
  const files = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  const file = files.find((path) => basename(path) === program);
  if (file && versionOf(join(folder, file)) === version) return join(folder, file);
  throw new Failure(`The download holds no ${program} ${version} that runs on this machine.`);
}

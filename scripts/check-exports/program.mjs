import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../lib/run.mjs";

/**
 * Writes a file, runs a command with the file as its last argument, and gives what that prints.
 * @param {{ command: string[], file: string, needs: string }} program
 * @param {string} text
 * @param {string} folder
 */
export function runOn({ command: [name = "", ...args], file, needs }, text, folder) {
  writeFileSync(join(folder, file), text);
  const { error, status, stdout, stderr } = spawnSync(name, [...args, file], {
    cwd: folder,
    encoding: "utf8",
  });
  if (status === 0) return stdout;
  const outcome = error ? "is missing." : `failed:\n${(stdout + stderr).slice(-2000)}\n`;
  throw new Failure(`${name} ${outcome} This check needs ${needs}.`);
}

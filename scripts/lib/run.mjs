import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { ROOT } from "./paths.mjs";

/** A failure whose message tells the user all there is to know, so no stack trace is shown. */
export class Failure extends Error {}

/**
 * Runs a command, by default at the top of the checkout, and shows its output.
 * @param {string[]} command
 * @param {{ cwd?: string, env?: Record<string, string> }} [options] `env` adds to the environment.
 */
export function run([program = "", ...args], { cwd = ROOT, env } = {}) {
  const result = spawnSync(program, args, { cwd, env: { ...process.env, ...env }, stdio: "inherit" });
  check([program, ...args], result.status, result.error?.message ?? result.signal);
}

/**
 * The same, while the script goes on with other work.
 * @param {string[]} command
 * @param {{ env?: Record<string, string> }} [options]
 */
export async function runAside([program = "", ...args], { env } = {}) {
  const child = spawn(program, args, { cwd: ROOT, env: { ...process.env, ...env }, stdio: "inherit" });
  const [status, cause] = await once(child, "exit").catch((error) => [null, error.message]);
  check([program, ...args], status, cause);
}

/**
 * The command, made to give way to the engine's build, which goes on at the same time and takes longest.
 * @param {string[]} command
 */
export function givingWay(command) {
  // Linux counts a core that runs only idle-class work as free. It does not do so for work that is merely nice.
  const idle = ["chrt", "--idle", "0"];
  return [...(output([...idle, "true"]) === undefined ? ["nice"] : idle), ...command];
}

/**
 * @param {string[]} command
 * @param {number | null} status
 * @param {string | null} cause why there is no status
 */
function check(command, status, cause) {
  if (status !== 0) throw new Failure(`\`${command.join(" ")}\` failed (${cause ?? `exit code ${status}`}).`);
}

/**
 * What a command prints, or undefined if it is missing or fails.
 * @param {string[]} command
 */
export function output([program = "", ...args]) {
  const result = spawnSync(program, args, { cwd: ROOT, encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * Announces a piece of work, does it, and says how long it took.
 * @param {string} announcement
 * @param {() => unknown} work
 */
export async function step(announcement, work) {
  console.log(`\n==> ${announcement}`);
  const start = performance.now();
  await work();
  console.log(`==> Done in ${((performance.now() - start) / 1000).toFixed(1)} s`);
}

/**
 * Runs the body of a script.
 * @param {() => unknown} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    const badOption = error instanceof Error && "code" in error && /^ERR_PARSE_ARGS/.test(`${error.code}`);
    if (!(error instanceof Failure || badOption)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}

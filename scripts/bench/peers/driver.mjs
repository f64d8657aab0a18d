// Talks to a peer's driver, which answers each line on its standard input with one line:
//   release()          the library's version
//   prepare(p, t, n)   "ready", once it holds a dense random n × n matrix over GF(p^t)
//   invert()           the milliseconds of CPU time that inverting it took; or "singular", once it has drawn another
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { Failure } from "../../lib/run.mjs";
import { primePower } from "../lib/classes.mjs";

const ONE_THREAD = { OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", NUMBA_NUM_THREADS: "1" };
/** Milliseconds for what a driver does outside its own clock. */
const GRACE = 300;

/** @param {string[]} command */
export function start([program = "", ...args]) {
  const child = spawn(program, args, {
    env: { ...process.env, ...ONE_THREAD },
    stdio: ["pipe", "pipe", "ignore"],
  });
  // A driver that is missing or dies shows as the end of its output.
  for (const emitter of [child, child.stdin]) emitter.on("error", () => {});
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  /** @type {(request: string) => Promise<string | undefined>} */
  const ask = async (request) => {
    child.stdin.write(`${request}\n`);
    return (await lines.next()).value;
  };
  const stop = () => child.kill("SIGKILL");

  /**
   * The answer is "stopped" if the driver uses more than `patience` milliseconds on it. That ends the driver.
   * @type {(request: string, patience: number) => Promise<string | undefined>}
   */
  const askWithin = async (request, patience) => {
    const deadline = timeUsed(child.pid) + patience;
    let stopped = false;
    const watch = setInterval(() => {
      if (!stopped && timeUsed(child.pid) > deadline) stopped = stop();
    }, 50);
    const answer = await ask(request);
    clearInterval(watch);
    return stopped ? "stopped" : answer;
  };
  return { ask, askWithin, stop };
}

/**
 * A process's CPU time in milliseconds where Linux tells it, so that a busy machine stops no peer. Otherwise the clock.
 * @param {number | undefined} pid
 */
function timeUsed(pid) {
  const file = `/proc/${pid}/schedstat`;
  return existsSync(file) ? Number.parseInt(readFileSync(file, "utf8"), 10) / 1e6 : performance.now();
}

/**
 * The version of a driver's library, or undefined if it does not run.
 * @param {string[]} command
 */
export async function askVersion(command) {
  const driver = start(command);
  const version = await driver.ask("release()");
  driver.stop();
  return version;
}

/**
 * @param {string} name
 * @param {string[]} command
 * @returns {import("../lib/race.mjs").Entrant}
 */
export function entrant(name, command) {
  return async (size) => {
    const [{ ask, askWithin, stop }, { p, t }] = [start(command), primePower(size)];
    const failure = new Failure(
      `${name} failed over GF(${size.order}). Its driver is \`${command.join(" ")}\`.`,
    );
    if ((await ask(`prepare(${p}, ${t}, ${size.n})`)) !== "ready") {
      stop();
      throw failure;
    }

    /** @type {(patience: number) => Promise<number>} */
    const invert = async (patience) => {
      const answer = await askWithin("invert()", patience + GRACE);
      if (answer === "stopped") return Infinity;
      if (answer === "singular") return invert(patience);
      if (!(Number(answer) > 0)) throw failure;
      return Number(answer);
    };
    return { invert, stop };
  };
}

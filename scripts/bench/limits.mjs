// How soon each limit refuses, in the library and in the page, from a cold start and with memory and time capped.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../lib/run.mjs";
import { inScratch } from "../lib/scratch.mjs";
import { milliseconds, table } from "./lib/table.mjs";
import { CASES, capFlags, MIB } from "./limits/cases.mjs";
import { refusalInPage } from "./limits/page.mjs";

const TIMEOUT = 10_000;
/** The engine's memory in MiB. A file within its limit must be looked at, so there is room to decode it. */
const CAPS = { plain: 16, withText: 256 };

export default async function measure() {
  // This matrix is within the limits. Unless the cap stops it, the trials would show nothing.
  if (inLibrary({ name: "", says: "", size: 8192 }, CAPS.plain).message !== "unreachable") {
    throw new Failure("The cap on memory does not hold.");
  }

  const rows = [];
  for (const trial of CASES) rows.push(await inScratch((folder) => refusals(trial, join(folder, "matrix"))));
  return `## Limits\n\n${table(["Past a limit", "Cap on the engine", "Library", "Library, from a string", "Page"], rows)}`;
}

/**
 * @param {import("./limits/cases.mjs").Case} trial
 * @param {string} path where its file can go
 */
async function refusals(trial, path) {
  const bytes = trial.file && Buffer.from(trial.file());
  if (bytes) writeFileSync(path, bytes);
  const file = bytes && path;
  const cap = bytes && bytes.length <= 128 * MIB ? CAPS.withText : CAPS.plain;
  /** @param {string[]} source */
  const refused = (...source) => {
    const { code, message, time } = inLibrary(trial, cap, ...source);
    if (code === "limit" && message.includes(trial.says)) return milliseconds(time);
    throw new Failure(
      `${trial.name}: the library should state its limit, but gave: ${message ?? "an answer"}`,
    );
  };
  const times = file ? [refused(file), refused(file, "string")] : [refused(), ""];
  const inPage = await refusalInPage(trial, file, { flags: capFlags(cap), timeout: TIMEOUT });
  return [trial.name, `${cap} MiB`, ...times, milliseconds(inPage)];
}

/**
 * @param {import("./limits/cases.mjs").Case} trial
 * @param {number} cap
 * @param {string[]} source the last arguments of limits/library.mjs
 */
function inLibrary(trial, cap, ...source) {
  const script = join(import.meta.dirname, "limits/library.mjs");
  const args = [...capFlags(cap), script, JSON.stringify(trial), ...source];
  const { status, signal, stdout } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    timeout: TIMEOUT,
  });
  return status === 0 ? JSON.parse(stdout) : { message: `its process ended with ${signal ?? status}` };
}

import * as wasm from "#wasm";
import packedEngine from "../../pkg/library.wasm.gz?base64";
import { embeddedBytes } from "../engine/unpack.ts";
import { failure } from "./errors.ts";

let starting: Promise<void> | undefined;
let started = false;

/** Starts the engine. Await it before anything else; calling it again costs nothing. */
export function init(): Promise<void> {
  starting ??= start();
  return starting;
}

async function start(): Promise<void> {
  const bytes = embeddedBytes(packedEngine).pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(bytes).arrayBuffer());
  await wasm.default({ module_or_path: module });
  started = true;
}

/**
 * The engine's functions. They take and return plain data, so no object has memory to free.
 * @internal
 */
export function engine(): typeof wasm {
  if (!started) throw failure("not-initialized", "The engine has not started. Call `await init()` first.");
  return wasm;
}

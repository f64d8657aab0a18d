import { XzReadableStream } from "xz-decompress";
import { initSync, type Markup, onProgress } from "#wasm";
import * as calls from "./calls.ts";
import { isFailure, type Name, type Reply, type Request } from "./protocol.ts";
import { embeddedBytes } from "./unpack.ts";

let memory: WebAssembly.Memory;

function reply(message: Reply): void {
  self.postMessage(message);
}

/** Each part is compiled as soon as it is unpacked. */
function compile(packed: string): Promise<WebAssembly.Module> {
  const bytes = new XzReadableStream(embeddedBytes(packed));
  return WebAssembly.compileStreaming(
    new Response(bytes, { headers: { "Content-Type": "application/wasm" } }),
  );
}

async function start(engine: string | WebAssembly.Module, lock: string): Promise<void> {
  reply({ kind: "started" });
  const module = typeof engine === "string" ? await compile(engine) : engine;
  memory = initSync({ module }).memory;
  onProgress((task: string, done: number, total: number | undefined) =>
    reply({ kind: "progress", progress: { task, done, total } }),
  );
  // No event tells a page that its worker was killed, but the release of a lock does.
  const holdForLife = (): Promise<never> => new Promise(() => reply({ kind: "locked" }));
  navigator.locks?.request(lock, holdForLife).catch(() => {});
  reply({ kind: "ready", module });
}

function call(name: Name, args: unknown[]): void {
  try {
    const value: unknown = Reflect.apply(Reflect.get(calls, name), undefined, args);
    reply({ kind: "answer", value, memory: memory.buffer.byteLength });
  } catch (error) {
    // After a trap the engine's memory cannot be trusted: the page hears the error and replaces this worker.
    if (!isFailure(error)) throw error;
    const { code, row, column } = error;
    const message: Markup = Reflect.get(error, "markup");
    reply({ kind: "refusal", failure: { code, message, row, column }, memory: memory.buffer.byteLength });
  }
}

self.onmessage = ({ data }: MessageEvent<Request>) =>
  data.kind === "start" ? start(data.engine, data.lock).catch(reportError) : call(data.name, data.args);

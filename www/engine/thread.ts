import packedEngine from "../../pkg/page.wasm.xz?base64";
import type { Reply, Request } from "./protocol.ts";
import EngineWorker from "./worker.ts?worker&inline";

/** The first worker unpacks the engine, which would hold up the first drawing here. Later ones get its result. */
let engine: string | WebAssembly.Module = packedEngine;

/** What a worker says about its calls. */
export type News = Exclude<Reply, { kind: "started" | "locked" }>;

export interface Thread {
  /** Settles once the worker runs by itself, or has failed to. */
  started: Promise<unknown>;
  send(request: Request): void;
  /** Ends the worker at once. Nothing more is heard from it. */
  stop(): void;
}

/** Starts a worker, which takes calls once it has replied "ready". `onDeath` is called if it traps or is killed. */
export function startThread(onReply: (reply: News) => void, onDeath: () => void): Thread {
  const worker = new EngineWorker();
  const lock = `galois-lab-engine-${Math.random()}`;
  let stopped = false;

  const die = (): void => {
    if (!stopped) onDeath();
  };
  worker.onerror = worker.onmessageerror = die;
  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    if (data.kind === "ready") engine = data.module;
    if (data.kind === "locked") watch(lock, die);
    else if (data.kind !== "started" && !stopped) onReply(data);
  };
  worker.postMessage({ kind: "start", engine, lock } satisfies Request);

  return {
    started: new Promise((resolve) => {
      for (const type of ["message", "error"]) worker.addEventListener(type, resolve, { once: true });
    }),
    send: (request) => worker.postMessage(request),
    stop() {
      stopped = true;
      worker.terminate();
    },
  };
}

/** Calls back when the worker lets go of its lock, which it does only by dying. */
async function watch(lock: string, onRelease: () => void): Promise<void> {
  try {
    // Some browsers keep a Blob worker's locks apart from the page's: there, a free lock proves nothing.
    const { held = [] } = await navigator.locks.query();
    if (held.some(({ name }) => name === lock)) await navigator.locks.request(lock, onRelease);
  } catch {
    // Without locks a silent death goes unnoticed, and Cancel is the way out.
  }
}

import type { Args, Failure, Name, Progress, Result } from "./protocol.ts";
import { type News, startThread, type Thread } from "./thread.ts";

/** A call that runs this long is slow: others go round it, and if nobody wants it, its worker is replaced. */
const SLOW_MS = 250;
const MAX_WORKERS = 3;
/** Wasm memory never shrinks, so a worker that has grown past this is replaced once it is idle. */
const MAX_IDLE_BYTES = 128 << 20;
/** The step is the largest thing on the screen, so the calls that lead to it go ahead of others that wait. */
const URGENT: readonly Name[] = ["readGrid", "outline", "frame"];

export const CANCELLED: Failure = { code: "cancelled", message: "Cancelled." };
const CRASHED: Failure = {
  code: "crashed",
  message: "The engine stopped while working on this, and has been restarted. Your input is unchanged.",
};
const NO_START: Failure = {
  code: "crashed",
  message: "The engine could not start. It needs a current Chrome, Edge, Firefox or Safari.",
};

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

interface Call extends CallOptions {
  name: Name;
  args: unknown[];
  resolve(value: unknown): void;
  reject(failure: Failure): void;
  retried?: boolean;
}

interface Lane {
  thread: Thread;
  ready?: boolean;
  call?: Call;
  slow?: boolean;
  timer?: number;
}

const queue: Call[] = [];
const lanes = new Set<Lane>();
let unanswered = 0;

function ask<N extends Name>(name: N, args: Args<N>, options: CallOptions = {}): Promise<Result<N>> {
  countCalls(1);
  return enqueue(name, args, options).finally(() => countCalls(-1));
}

/** `aria-busy` marks only what is drawn, and so misses a first answer. `data-working` misses none. */
function countCalls(change: number): void {
  unanswered += change;
  document.documentElement.toggleAttribute("data-working", unanswered > 0);
}

function enqueue<N extends Name>(name: N, args: Args<N>, options: CallOptions): Promise<Result<N>> {
  return new Promise((resolve, reject) => {
    if (options.signal?.aborted) return reject(CANCELLED);
    options.signal?.addEventListener("abort", () => {
      reject(CANCELLED);
      // Later, so that a burst of changes is over before the next call is chosen.
      queueMicrotask(dispatch);
    });
    queue.push({ ...options, name, args, resolve: resolve as Call["resolve"], reject });
    queue.sort((a, b) => Number(URGENT.includes(b.name)) - Number(URGENT.includes(a.name)));
    queueMicrotask(dispatch);
  });
}

function dispatch(): void {
  for (const lane of lanes) if (lane.slow && lane.call?.signal?.aborted) close(lane);
  for (let call = queue[0]; call; call = queue[0]) {
    if (!call.signal?.aborted) {
      const lane = freeLane();
      if (!lane) return;
      run(lane, call);
    }
    queue.shift();
  }
  for (const spare of [...lanes].filter((lane) => !lane.call).slice(1)) close(spare);
}

/** The oldest idle worker, since its caches are the warmest. Another is started only to go round slow calls. */
function freeLane(): Lane | undefined {
  const usable = [...lanes].find((lane) => !lane.slow);
  if (!usable && lanes.size < MAX_WORKERS) open();
  return usable?.ready && !usable.call ? usable : undefined;
}

function run(lane: Lane, call: Call): void {
  lane.call = call;
  lane.timer = window.setTimeout(() => {
    lane.slow = true;
    dispatch();
  }, SLOW_MS);
  lane.thread.send({ kind: "call", name: call.name, args: call.args });
}

function open(): Lane {
  const lane: Lane = {
    thread: startThread(
      (reply) => hear(lane, reply),
      () => replace(lane),
    ),
  };
  lanes.add(lane);
  return lane;
}

function hear(lane: Lane, reply: News): void {
  if (reply.kind === "progress") {
    lane.call?.onProgress?.(reply.progress);
    return;
  }
  if (reply.kind === "answer") lane.call?.resolve(reply.value);
  if (reply.kind === "refusal") lane.call?.reject(reply.failure);
  if (reply.kind !== "ready" && reply.memory > MAX_IDLE_BYTES) close(lane);
  clearTimeout(lane.timer);
  lane.ready = true;
  lane.call = lane.slow = undefined;
  // Drawing an answer may raise an urgent question, so the calls that wait let that happen first.
  if (reply.kind === "answer") setTimeout(dispatch);
  else dispatch();
}

function replace(lane: Lane): void {
  close(lane);
  const { ready, call } = lane;
  if (!ready) for (const waiting of queue.splice(0)) waiting.reject(NO_START);
  // The death may have had another cause, so the call gets one more try in a fresh worker.
  else if (call && !call.retried) queue.unshift({ ...call, retried: true });
  else call?.reject(CRASHED);
  dispatch();
}

function close(lane: Lane): void {
  clearTimeout(lane.timer);
  lane.thread.stop();
  lanes.delete(lane);
}

export type Caller = <N extends Name>(name: N, ...args: Args<N>) => Promise<Result<N>>;

/** The engine's functions, run in a worker. A promise is rejected with a `Failure`. */
export const engine: { call: Caller; ask: typeof ask; warmUp(): Promise<unknown> } = {
  call: (name, ...args) => ask(name, args),
  ask,
  warmUp: () => open().thread.started,
};

import type { Markup } from "#wasm";
import type * as calls from "./calls.ts";

type Calls = typeof calls;

/** Each can be called by name, with the types generated for it. */
export type Name = keyof Calls;
export type Args<N extends Name> = Parameters<Calls[N]>;
export type Result<N extends Name> = ReturnType<Calls[N]>;

/** Why there is no answer. A place counts from 1. */
export interface Failure {
  code: string;
  message: Markup;
  row?: number;
  column?: number;
}

export interface Progress {
  task: string;
  done: number;
  total: number | undefined;
}

export type Request =
  | { kind: "start"; engine: string | WebAssembly.Module; lock: string }
  | { kind: "call"; name: Name; args: unknown[] };

export type Reply =
  | { kind: "started" }
  | { kind: "ready"; module: WebAssembly.Module }
  | { kind: "locked" }
  | { kind: "progress"; progress: Progress }
  | { kind: "answer"; value: unknown; memory: number }
  | { kind: "refusal"; failure: Failure; memory: number };

/** The engine's refusals carry a code. Anything else that is thrown is a fault. */
export function isFailure(error: unknown): error is Failure {
  return typeof (error as Partial<Failure> | undefined)?.code === "string";
}

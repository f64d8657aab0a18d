import { type ReadonlySignal, useSignal } from "@preact/signals";
import { createContext } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { CANCELLED, type Caller, engine } from "./client.ts";
import { type Args, type Failure, isFailure, type Name, type Progress, type Result } from "./protocol.ts";
import { same } from "./same.ts";

/** Work in the engine, as `<Status>` shows it. */
export interface Work {
  pending: boolean;
  problem?: Failure;
  progress: ReadonlySignal<Progress | undefined>;
  /** Absent while the work only waits for other work. */
  cancel?: () => void;
  retry(): void;
}

export interface Answer<N extends Name> extends Work {
  /** The answer to the present question, and to no other. */
  value?: Result<N>;
  /** The same, but while `pending` it is the answer before: draw it under `aria-busy`, which dims it. */
  latest?: Result<N>;
  /** The question that `latest` answers. */
  asked?: Args<N>;
}

/** True under something that is out of date. Questions asked there wait, since they are about to change. */
export const Stale = createContext(false);

interface Question<N extends Name> {
  name: N;
  args: Args<N>;
}

interface Outcome<N extends Name> {
  question: Question<N>;
  value?: Result<N>;
  problem?: Failure;
}

let foreseen: Outcome<Name> | undefined;

/** Asks what is likely to be wanted next, so that `useEngine` can answer it at once. */
export function foresee<N extends Name>(name: N, args: Args<N>, signal: AbortSignal): Promise<unknown> {
  return engine.ask(name, args, { signal }).then(
    (value) => (foreseen = { question: { name, args }, value }),
    // The failure is shown if the question is ever really asked.
    () => {},
  );
}

/**
 * Asks the engine whenever the arguments change in value, and drops the answers to older questions.
 * With no arguments it asks nothing. Pass `wait` while the arguments are themselves being recomputed.
 * An answer is held back until `prepare` has foreseen what it leads to, so that both are drawn in one pass.
 */
export function useEngine<N extends Name>(
  name: N,
  args: Args<N> | undefined | null | false,
  wait = false,
  prepare?: (value: Result<N>, signal: AbortSignal) => unknown,
): Answer<N> {
  const held = useContext(Stale) || wait;
  const progress = useSignal<Progress | undefined>(undefined);
  const current = useRef<Question<N> | undefined>(undefined);
  const outcome = useRef<Outcome<N> | undefined>(undefined);
  const running = useRef<AbortController | undefined>(undefined);
  const redraw = useRedraw();

  if (!held) {
    const next = args ? { name, args } : undefined;
    if (!same(next, current.current)) {
      current.current = next;
      if (next && same(next, foreseen?.question))
        outcome.current = { question: next, value: foreseen?.value as Result<N> };
    }
    if (!next || outcome.current?.question.name !== name) outcome.current = undefined;
  }
  const question = current.current;
  const open = !held && question !== outcome.current?.question;

  const settle = (result: Omit<Outcome<N>, "question">): void => {
    outcome.current = question && { question, ...result };
    redraw();
  };

  useLayoutEffect(() => {
    if (!open || !question) return;
    const controller = new AbortController();
    const { signal } = controller;
    running.current = controller;
    progress.value = undefined;
    engine.ask(question.name, question.args, { signal, onProgress: (now) => (progress.value = now) }).then(
      async (value) => {
        if (prepare) await prepare(value, signal);
        if (!signal.aborted) settle({ value });
      },
      (problem: Failure) => signal.aborted || settle({ problem }),
    );
    return () => controller.abort();
  }, [question, open]);

  const pending = held || open;
  const { value, problem } = outcome.current ?? {};
  return {
    pending,
    value: pending ? undefined : value,
    problem: pending ? undefined : problem,
    latest: value,
    asked: outcome.current?.question.args,
    progress,
    cancel: open
      ? () => {
          running.current?.abort();
          settle({ problem: CANCELLED });
        }
      : undefined,
    retry() {
      outcome.current = undefined;
      redraw();
    },
  };
}

export interface Action extends Work {
  /** Runs the steps, in place of any that are still running. Their failure becomes `problem`. */
  run(steps: (call: Caller) => Promise<void>): void;
  /** Forgets the last problem. */
  clear(): void;
}

/** For work that a click starts, such as making a random matrix. */
export function useAction(): Action {
  const [state, setState] = useState<{ pending: boolean; problem?: Failure }>({ pending: false });
  const progress = useSignal<Progress | undefined>(undefined);
  const last = useRef<{ controller: AbortController; again(): void } | undefined>(undefined);
  useLayoutEffect(() => () => last.current?.controller.abort(), []);

  const run: Action["run"] = async (steps) => {
    last.current?.controller.abort();
    const controller = new AbortController();
    last.current = { controller, again: () => run(steps) };
    progress.value = undefined;
    setState({ pending: true });
    const options = { signal: controller.signal, onProgress: (now: Progress) => (progress.value = now) };
    let problem: Failure | undefined;
    try {
      await steps((name, ...args) => engine.ask(name, args, options));
    } catch (error) {
      problem = isFailure(error) ? error : { code: "fault", message: String(error) };
    }
    if (last.current.controller === controller) setState({ pending: false, problem });
  };

  return {
    ...state,
    progress,
    run,
    clear: () => state.problem && setState({ pending: false }),
    cancel: () => last.current?.controller.abort(),
    retry: () => last.current?.again(),
  };
}

/** For state that is kept outside hooks: call it after a change. */
export function useRedraw(): () => void {
  const [, setCount] = useState(0);
  return () => setCount((count) => count + 1);
}

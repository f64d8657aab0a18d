import type { ComponentChildren, JSX } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import type { Markup } from "#wasm";
import { type Answer, Stale, type Work } from "../engine/hooks.ts";
import type { Name, Result } from "../engine/protocol.ts";
import { Icon } from "./Icon.tsx";
import { Maths } from "./Maths.tsx";
import "./Status.css";

/** Quick work shows no progress bar, which would only flash. */
const PATIENCE_MS = 300;

interface ProblemProps {
  problem: { message: Markup } | undefined;
  /** For the `aria-describedby` of the control at fault. */
  id?: string;
  /** Buttons that offer the way out. */
  children?: ComponentChildren;
}

export function Problem({ problem, id, children }: ProblemProps): JSX.Element | null {
  if (!problem) return null;
  return (
    <div class="problem" role="alert" id={id}>
      <Icon name="warning" />
      <p>
        <Maths text={problem.message} />
      </p>
      {children}
    </div>
  );
}

/** A bar with Cancel while the work is slow, its problem if it fails, and otherwise nothing. */
export function Status({ of: work, id }: { of: Work; id?: string }): JSX.Element | null {
  if (work.pending) return work.cancel ? <ProgressBar work={work} /> : null;
  const interrupted = work.problem?.code === "cancelled" || work.problem?.code === "crashed";
  return (
    <Problem problem={work.problem} id={id}>
      {interrupted && (
        <button type="button" class="small" onClick={work.retry}>
          Try again
        </button>
      )}
    </Problem>
  );
}

function ProgressBar({ work }: { work: Work }): JSX.Element | null {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!slow) return null;

  const { task = "Working", done = 0, total } = work.progress.value ?? {};
  const amount = total ? `${Math.floor((100 * done) / total)}%` : done > 0 && done.toLocaleString("en");
  return (
    <div class="progress">
      <span role="status">{task}…</span>
      {total ? (
        <progress aria-label={task} max={total} value={done} />
      ) : (
        <progress key="endless" aria-label={task} />
      )}
      <span>{amount}</span>
      <button type="button" class="small" onClick={work.cancel}>
        Cancel
      </button>
    </div>
  );
}

interface AnsweredProps<N extends Name> {
  answer: Answer<N>;
  /** Of the element around the children. */
  class?: string;
  children: (value: NonNullable<Result<N>>) => ComponentChildren;
}

/** Draws an answer, dimmed while a newer one is on its way, with the progress or problem of the work. */
export function Answered<N extends Name>({ answer, children, ...rest }: AnsweredProps<N>): JSX.Element {
  const stale = useContext(Stale) || answer.pending;
  return (
    <>
      <Status of={answer} />
      {answer.latest != null && (
        <div class={rest.class ?? "stack"} aria-busy={answer.pending}>
          <Stale.Provider value={stale}>{children(answer.latest)}</Stale.Provider>
        </div>
      )}
    </>
  );
}

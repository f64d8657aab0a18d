import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Display, Job } from "#wasm";
import { type Answer, foresee, useEngine, useRedraw } from "../../engine/hooks.ts";
import type { Args } from "../../engine/protocol.ts";
import { mayCover } from "./cover.ts";
import { type Timeline, timelineOf } from "./timeline.ts";
import { type OnWindow, useWindows } from "./windows.ts";

export interface Playback {
  outline: Answer<"outline">;
  timeline?: Timeline;
  frame: Answer<"frame">;
  /** Tell it which part of a large table is in view, and only that is fetched. */
  onWindow: OnWindow;
}

/** Fetches a job's outline, and the frame of the step. */
export function usePlayback(job: Job | undefined, step: number, display: Display, wait?: boolean): Playback {
  const outline = useEngine(
    "outline",
    job && [job],
    wait,
    (outline, signal) =>
      job && foresee("frame", [job, Math.min(step, timelineOf(outline).last), display, []], signal),
  );
  const timeline = useMemo(() => outline.latest && timelineOf(outline.latest), [outline.latest]);

  const [windows, onWindow] = useWindows(outline.asked?.[0]);

  // One frame is fetched at a time. Were each new step to displace the last, a fast scrub would show none.
  const fetching = useRef<number | undefined>(undefined);
  const wanted = Math.min(fetching.current ?? step, timeline?.last ?? 0);
  const frame = useEngine(
    "frame",
    outline.asked && timeline && [outline.asked[0], wanted, display, mayCover.value ? [] : windows],
    outline.pending,
  );
  fetching.current = frame.pending && !outline.pending ? wanted : undefined;

  const redraw = useRedraw();
  const behind = !frame.pending && timeline && wanted !== Math.min(step, timeline.last);
  useLayoutEffect(() => {
    if (behind) redraw();
  });

  useNextFrame(behind || frame.pending ? undefined : frame.asked, timeline?.last ?? 0);

  return { outline, timeline, frame, onWindow };
}

/** Fetches the next frame in the direction of travel, so that a key draws it in one pass, with no wait. */
function useNextFrame(shown: Args<"frame"> | undefined, last: number): void {
  const stepBefore = useRef(0);
  useEffect(() => {
    if (!shown) return;
    const [job, step, ...view] = shown;
    const stride = step - stepBefore.current || 1;
    const next = step + stride;
    stepBefore.current = step;
    // A longer stride is a scrub, which wants the worker for itself.
    if (Math.abs(stride) !== 1 || next < 0 || next > last) return;
    const asking = new AbortController();
    foresee("frame", [job, next, ...view], asking.signal);
    return () => asking.abort();
  }, [shown]);
}

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Icon } from "../Icon.tsx";
import { isShortcut, useWindowKeys } from "../keys.ts";
import { clamp } from "../measure.ts";
import { presentingSteps } from "../present/state.ts";
import { Select } from "../Select.tsx";
import { stepName, type Timeline } from "./timeline.ts";

const STEP_MS = 1600;
const SPEEDS = [0.5, 1, 2, 4, 16].map((value) => ({ value, label: `${value}×` }));
/** Marks closer than this many to the track would run together. */
const MOST_MARKS = 48;

const speed = signal(1);

interface ControlsProps {
  timeline: Timeline;
  step: number;
  /** Whether this stepper is the one that hears the keys. */
  leads: boolean;
  /** While entries are covered, going forward uncovers one instead. */
  uncover?: () => void;
  onStep(step: number): void;
}

export function Controls({ timeline, step, leads, uncover, onStep }: ControlsProps): JSX.Element {
  const { last } = timeline;
  const [playing, setPlaying] = useState(false);
  const atEnd = step >= last && !uncover;

  const go = (to: number): void => {
    setPlaying(false);
    onStep(clamp(to, 0, last));
  };
  const back = (): void => go(step - 1);
  const next = uncover ?? (() => go(step + 1));
  const togglePlay = (): void => {
    if (atEnd && !playing) onStep(0);
    setPlaying(!playing);
  };

  useEffect(() => {
    if (!playing) return;
    if (atEnd) return setPlaying(false);
    const timer = setTimeout(uncover ?? (() => onStep(step + 1)), STEP_MS / speed.value);
    return () => clearTimeout(timer);
  }, [playing, step, atEnd, uncover, speed.value]);

  useWindowKeys((event) => {
    const actions: Record<string, () => void> = {
      ArrowLeft: back,
      ArrowRight: next,
      Home: () => go(0),
      End: () => go(last),
      " ": togglePlay,
      // What a clicker sends. Outside a presentation these scroll the page.
      ...(presentingSteps.value && { PageUp: back, PageDown: next }),
    };
    const action = actions[event.key];
    const clicker = event.key.startsWith("Page") && !(event.target as Element).closest("[popover]");
    if (!leads || !action || !(clicker || isShortcut(event))) return;
    event.preventDefault();
    action();
  });

  // `aria-disabled`, because a disabled button would drop the focus at the last step.
  return (
    <div class="step-controls">
      <button type="button" aria-disabled={step === 0} aria-keyshortcuts="ArrowLeft" onClick={back}>
        <Icon name="back" /> Back
      </button>
      <button type="button" class="step-play" aria-keyshortcuts="Space" onClick={togglePlay}>
        <Icon name={playing ? "pause" : "play"} /> {playing ? "Pause" : "Play"}
      </button>
      <button
        type="button"
        class="primary step-next"
        aria-disabled={atEnd}
        aria-keyshortcuts="ArrowRight"
        onClick={next}
      >
        {uncover ? "Reveal" : "Next"} <Icon name="next" />
      </button>
      <Scrubber timeline={timeline} step={step} onStep={go} />
      <span class="step-count" style={{ minWidth: `${7 + 2 * String(last).length}ch` }}>
        Step {step} of {last}
      </span>
      <Select
        label="Speed"
        hideLabel
        value={speed.value}
        options={SPEEDS}
        onChange={(value) => (speed.value = value)}
      />
    </div>
  );
}

/** A native slider, unseen, over a track with a mark for each step, or each chapter, or none, as fits. */
function Scrubber({
  timeline,
  step,
  onStep,
}: Pick<ControlsProps, "timeline" | "step" | "onStep">): JSX.Element {
  const { chapters, last } = timeline;
  const parts =
    chapters.length > MOST_MARKS
      ? [{ first: 0, length: last + 1 }]
      : chapters.map(({ first, steps }) => ({ first, length: steps.length }));
  return (
    <div class="step-scrubber">
      {parts.map(({ first, length }) => (
        <span
          key={first}
          style={{
            flexGrow: length,
            "--marks": last <= MOST_MARKS ? length : 1,
            "--done": clamp((step + 1 - first) / length, 0, 1),
          }}
        />
      ))}
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`Step ${step} of ${last}. ${stepName(timeline, step)}`}
        min={0}
        max={last}
        value={step}
        // Its ends lie in the middle of the first and last marks.
        style={{ left: `${50 / (last + 1)}%`, width: `${(100 * last) / (last + 1)}%` }}
        onInput={(event) => onStep(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}

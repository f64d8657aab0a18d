import type { JSX } from "preact";
import type { Chapter } from "#wasm";
import { Icon } from "../Icon.tsx";
import { Maths } from "../Maths.tsx";
import { clamp, range } from "../measure.ts";
import { chapterIndex, type Timeline } from "./timeline.ts";

const MOST_SHOWN = 6;

interface PhasesProps {
  timeline: Timeline;
  step: number;
  onStep(step: number): void;
}

/** The steps of the present chapter. One of a single step borrows those just done, or else those to come. */
export function Phases({ timeline, step, onStep }: PhasesProps): JSX.Element | null {
  const index = chapterIndex(timeline, step);
  const hasSeveral = ({ steps }: Chapter): boolean => steps.length > 1;
  const chapter =
    timeline.chapters.slice(0, index + 1).findLast(hasSeveral) ?? timeline.chapters.find(hasSeveral);
  if (!chapter) return null;

  // A round that stops at its first step, as when there is no pivot, never reaches the others.
  const own = timeline.chapters[index];
  const { first, steps: reached } = own?.repeats && chapter.repeats ? own : chapter;
  const phases = [...reached, ...chapter.steps.slice(reached.length)];
  const start = clamp(step - first - MOST_SHOWN / 2, 0, Math.max(0, phases.length - MOST_SHOWN));
  return (
    <ol class="step-phases" aria-label="Steps of this part">
      {range(start, Math.min(phases.length, start + MOST_SHOWN)).map((i) => (
        <li key={i - start}>
          <button
            type="button"
            aria-current={first + i === step && "step"}
            data-done={first + i < step}
            disabled={i >= reached.length}
            onClick={() => onStep(first + i)}
          >
            <span class="step-number">{first + i < step ? <Icon name="check" /> : i + 1}</span>{" "}
            <span class="step-phase">
              <Maths text={phases[i] ?? ""} />
            </span>
          </button>
        </li>
      ))}
    </ol>
  );
}

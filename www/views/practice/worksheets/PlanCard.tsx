import type { JSX } from "preact";
import type { Kind } from "#wasm";
import { NumberBox } from "../../../components/NumberBox.tsx";
import { Select } from "../../../components/Select.tsx";
import { endRun } from "../../../state/document.ts";
import {
  KINDS,
  LAST_SEED,
  LEVELS,
  MOST_QUESTIONS,
  MOST_VARIANTS,
  type Plan,
  practiceSlice,
} from "../slice.ts";

const SIZES = [
  { value: 0, label: "To suit the level" },
  { value: 2, label: "2 × 2" },
  { value: 3, label: "3 × 3" },
  { value: 4, label: "4 × 4" },
] as const;

export function PlanCard(): JSX.Element {
  const plan = practiceSlice.state.worksheet;
  const set = (change: Partial<Plan>, run?: string): void =>
    practiceSlice.set({ worksheet: { ...plan, ...change } }, run);
  const toggle = (kind: Kind): void => {
    const topics = KINDS.map(({ value }) => value).filter(
      (value) => plan.topics.includes(value) !== (value === kind),
    );
    set({ topics, questions: Math.max(plan.questions, topics.length) });
  };
  const number = (
    label: string,
    key: "questions" | "variants" | "seed",
    min: number,
    max: number,
  ): JSX.Element => (
    <NumberBox
      label={label}
      value={plan[key]}
      min={min}
      max={max}
      onChange={(value) => set({ [key]: value }, key)}
    />
  );

  return (
    <section class="card practice-choices" aria-label="Choose a worksheet">
      <fieldset class="practice-topics">
        <legend>Topics</legend>
        {KINDS.map(({ value, label }) => (
          <label key={value}>
            <input type="checkbox" checked={plan.topics.includes(value)} onChange={() => toggle(value)} />
            {label}
          </label>
        ))}
      </fieldset>
      <Select label="Level" value={plan.level} options={LEVELS} onChange={(level) => set({ level })} />
      <Select label="Matrices" value={plan.size} options={SIZES} onChange={(size) => set({ size })} />
      {number("Questions", "questions", 1, MOST_QUESTIONS)}
      {number("Variants", "variants", 1, MOST_VARIANTS)}
      {number("Seed", "seed", 0, LAST_SEED)}
      <label class="labelled">
        <span>Title</span>
        <input
          type="text"
          placeholder="Worksheet"
          value={plan.title}
          onInput={(event) => set({ title: event.currentTarget.value }, "title")}
          onBlur={endRun}
        />
      </label>
      <p class="hint">The field is the one above. Another seed gives other questions.</p>
    </section>
  );
}

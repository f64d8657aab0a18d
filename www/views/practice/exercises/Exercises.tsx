import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { PracticeJob } from "#wasm";
import { Maths } from "../../../components/Maths.tsx";
import { NumberBox } from "../../../components/NumberBox.tsx";
import { Select } from "../../../components/Select.tsx";
import { Answered } from "../../../components/Status.tsx";
import { Stepper } from "../../../components/stepper/Stepper.tsx";
import { useEngine } from "../../../engine/hooks.ts";
import { notation } from "../../../state/document.ts";
import { useField } from "../../../state/field.ts";
import { KINDS, LAST_SEED, LEVELS, practiceSlice } from "../slice.ts";
import { Attempt, choose } from "./Attempt.tsx";

export function Exercises(): JSX.Element {
  const field = useField();
  const { kind, level, seed, solution, step } = practiceSlice.state;
  const job: PracticeJob | undefined = field && { field: field.spec, kind, level, seed };
  const posed = useEngine("poseExercise", job && [job, notation.value]);
  const [shown] = posed.asked ?? [];
  const main = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (solution) main.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
  }, [solution]);

  return (
    <div class="workspace">
      <div class="side backstage">
        <section class="card practice-choices practice-picker" aria-label="Choose an exercise">
          <Select label="Topic" value={kind} options={KINDS} onChange={(kind) => choose({ kind })} />
          <Select label="Level" value={level} options={LEVELS} onChange={(level) => choose({ level })} />
          <NumberBox
            label="Number"
            value={seed}
            min={0}
            max={LAST_SEED}
            onChange={(seed) => choose({ seed }, "seed")}
          />
          <p class="hint">
            The same field, topic, level and number always give the same exercise. To set this one, use Share.
          </p>
        </section>
      </div>
      <div class="side" ref={main}>
        <section class="card" aria-label="Exercise">
          {!field && <p class="placeholder">The exercise appears once the field above is valid.</p>}
          <Answered answer={posed}>
            {(value) => (
              <>
                {value.reason && (
                  <p class="practice-notice">
                    <Maths text={value.reason} />
                  </p>
                )}
                {shown && <Attempt job={shown} posed={value} />}
              </>
            )}
          </Answered>
        </section>
        {solution && job && (
          <Stepper
            job={{ practice: job }}
            step={step}
            onStep={(step) => practiceSlice.set({ step })}
            setting={posed.latest?.question.setting}
          />
        )}
      </div>
    </div>
  );
}

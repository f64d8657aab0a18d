import type { JSX } from "preact";
import type { Posed, PracticeJob } from "#wasm";
import { Icon } from "../../../components/Icon.tsx";
import { Maths } from "../../../components/Maths.tsx";
import { math, plainText, say } from "../../../components/markup.ts";
import { Status } from "../../../components/Status.tsx";
import { useEngine } from "../../../engine/hooks.ts";
import { same } from "../../../engine/same.ts";
import { notation } from "../../../state/document.ts";
import { sheetOf } from "../../../state/sheet.ts";
import { Feedback, MARKS, useVerdictInView } from "../Feedback.tsx";
import { HINTS, LAST_SEED, type PracticeState, practiceSlice } from "../slice.ts";
import { AnswerForm } from "./AnswerForm.tsx";
import { HintList } from "./HintList.tsx";

/** Goes to another exercise, with a clean slate. */
export function choose(change: Partial<PracticeState>, run?: string): void {
  practiceSlice.set({ answer: [], checked: null, hints: 0, solution: false, step: 0, ...change }, run);
}

export function Attempt({ job, posed }: { job: PracticeJob; posed: Posed }): JSX.Element {
  const { answer, checked, hints, solution } = practiceSlice.state;
  const { prompt, setting, matrices, shape } = posed.question;
  const marking = useEngine("markAnswer", checked && [job, checked, notation.value]);
  const current = same(answer, checked);
  const solved = current && marking.value?.verdict === "right";
  const nextHint = solved || solution ? undefined : HINTS[hints];
  const [outcome, reveal] = useVerdictInView(marking.pending);

  /** An entry keeps its mark until it is changed. */
  const mark = (row: number, column: number): "good" | "bad" | undefined => {
    const verdict = marking.value?.entries[row]?.[column];
    return verdict && answer[row]?.[column] === checked?.[row]?.[column] ? MARKS[verdict] : undefined;
  };

  return (
    <form
      class="stack practice-attempt"
      onSubmit={(event) => {
        event.preventDefault();
        practiceSlice.set({ checked: answer });
        reveal();
      }}
    >
      <h2 class="practice-prompt">
        <Maths text={prompt} />
      </h2>
      <p class="practice-setting">
        <Maths text={setting} />
      </p>
      <div class="practice-question">
        {matrices.map(({ name, entries }, index) => (
          <figure key={index} class="practice-named">
            <figcaption>
              <Maths text={say`${name} ${math("=")}`} />
            </figcaption>
            <div class="practice-given">
              <table aria-label={`Entries of ${plainText(name)}`}>
                <tbody>
                  {entries.map((row, i) => (
                    <tr key={i}>
                      {row.map((entry, j) => (
                        <td key={j}>
                          <Maths text={entry} />
                        </td>
                      ))}
                    </tr>
                  ))}
                </tbody>
              </table>
            </div>
          </figure>
        ))}
      </div>
      <AnswerForm shape={shape} field={posed.field} mark={mark} />

      <div class="row">
        <button type="submit" class={solved ? undefined : "primary"}>
          Check
        </button>
        {/* One button all along, so that it keeps the focus. */}
        <button
          type="button"
          aria-pressed={nextHint ? undefined : solution}
          onClick={() => practiceSlice.set(nextHint ? { hints: hints + 1 } : { solution: !solution })}
        >
          {nextHint ?? "Worked solution"}
        </button>
        {posed.cells.length > 0 && !posed.reason && (
          <button type="button" onClick={() => reduceHere(job, posed)}>
            Reduce it here
          </button>
        )}
        <button
          type="button"
          class={solved ? "primary practice-next" : "practice-next"}
          onClick={() => choose({ seed: job.seed === LAST_SEED ? 0 : job.seed + 1 })}
        >
          Next exercise <Icon name="next" />
        </button>
      </div>

      <div ref={outcome} class="practice-verdict">
        <div role="status" aria-busy={marking.pending}>
          {current && marking.value && <Feedback {...marking.value} />}
        </div>
        {current && <Status of={marking} />}
      </div>
      <HintList job={job} />
    </form>
  );
}

function reduceHere({ kind }: PracticeJob, { cells }: Posed): void {
  const goal = kind === "solve" ? "solve" : "invert";
  const { move, row } = practiceSlice.defaults;
  const matrix = sheetOf(cells);
  // Coming back to the same matrix finds the moves that were made on it.
  const fresh = !same(matrix, practiceSlice.state.matrix) && { moves: [], move, row };
  practiceSlice.open({ mode: "reduce", matrix, goal, ...fresh });
}

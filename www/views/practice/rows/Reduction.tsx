import type { JSX } from "preact";
import type { Markup, RowProgress, RowWork } from "#wasm";
import { MatrixGrid } from "../../../components/grid/MatrixGrid.tsx";
import { useGridReading } from "../../../components/grid/reading.ts";
import { SizeControl } from "../../../components/grid/SizeControl.tsx";
import { Maths } from "../../../components/Maths.tsx";
import { say } from "../../../components/markup.ts";
import { Select } from "../../../components/Select.tsx";
import { Answered, Problem } from "../../../components/Status.tsx";
import { useEngine } from "../../../engine/hooks.ts";
import { notation } from "../../../state/document.ts";
import { useField } from "../../../state/field.ts";
import { follow } from "../../../state/following.ts";
import { identity, type Sheet } from "../../../state/sheet.ts";
import { Feedback } from "../Feedback.tsx";
import { practiceSlice } from "../slice.ts";
import { MoveForm } from "./MoveForm.tsx";
import { RowsTable } from "./RowsTable.tsx";

const GOALS = [
  { value: "invert", label: "Find the inverse" },
  { value: "solve", label: "Solve for the last column" },
  { value: "reduce", label: "Find the rank" },
] as const;

const ARITHMETIC = [
  { value: "page", label: "The page does it" },
  { value: "student", label: "I do it" },
] as const;

/** Moves belong to the matrix that they were made on. */
const setMatrix = (matrix: Sheet, run?: string): void => practiceSlice.set({ matrix, moves: [] }, run);

export function Reduction(): JSX.Element {
  const field = useField();
  const { matrix, goal, arithmetic, moves } = practiceSlice.state;
  const reading = useGridReading(field?.spec, matrix);
  const start = reading.latest?.matrix;
  const progress = useEngine(
    "replayMoves",
    start && [{ matrix: start, goal, moves, notation: notation.value }],
    reading.pending,
  );
  const [work] = progress.asked ?? [];

  return (
    <div class="workspace">
      <div class="side backstage">
        <section class="card practice-choices" aria-label="Matrix">
          <div class="card-head">
            <h2>Start from</h2>
            <SizeControl sheet={matrix} onChange={setMatrix} fill={identity} />
          </div>
          <MatrixGrid
            label="Entries of the matrix"
            sheet={matrix}
            onChange={setMatrix}
            reading={reading}
            onWritten={follow}
          />
          <Select
            label="Goal"
            value={goal}
            options={GOALS}
            onChange={(goal) => practiceSlice.set({ goal })}
          />
          <Select
            label="Arithmetic"
            value={arithmetic}
            options={ARITHMETIC}
            onChange={(arithmetic) => practiceSlice.set({ arithmetic })}
          />
        </section>
      </div>
      <section class="card" aria-label="Row reduction">
        {!start && !reading.pending && (
          <p class="placeholder">You can start once the field and every entry can be read.</p>
        )}
        <Answered answer={progress}>{(value) => work && <Moves work={work} progress={value} />}</Answered>
      </section>
    </div>
  );
}

function Moves({ work, progress }: { work: RowWork; progress: RowProgress }): JSX.Element {
  const { stages, refusal, conclusion } = progress;
  const made = stages.length - 1;
  const caption = (index: number): Markup =>
    index === 0 ? "At the start" : say`Move ${index}: ${stages[index]?.caption ?? ""}`;
  const now = stages[made];

  return (
    <>
      <h2 aria-live="polite">
        <Maths text={caption(made)} />
      </h2>
      {now && <RowsTable label="The matrix now" table={now} />}
      {refusal && (
        <Problem
          problem={{
            message: say`Move ${made + 1} cannot be made here, so the work stops before it. ${refusal}`,
          }}
        />
      )}
      <div role="status">{conclusion && <Feedback verdict="right" message={conclusion} />}</div>
      <MoveForm work={{ ...work, moves: work.moves.slice(0, made) }} progress={progress} />
      {made > 0 && (
        <details class="practice-history">
          <summary>The matrices before</summary>
          <ol>
            {stages.slice(0, -1).map((stage, index) => (
              <li key={index}>
                <Maths text={caption(index)} />
                <RowsTable label={`After ${index} moves`} table={stage} />
              </li>
            ))}
          </ol>
        </details>
      )}
    </>
  );
}

import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { draft, draftText, offerText } from "../../components/formats/draft.ts";
import { ImportButton } from "../../components/formats/ImportButton.tsx";
import { MatrixGrid } from "../../components/grid/MatrixGrid.tsx";
import { SizeControl } from "../../components/grid/SizeControl.tsx";
import { Icon } from "../../components/Icon.tsx";
import { MatrixDisplay } from "../../components/large/MatrixDisplay.tsx";
import type { LargeReading } from "../../components/large/reading.ts";
import { Recipe, Source } from "../../components/large/Source.tsx";
import { FIRST_RECIPE } from "../../components/large/source.ts";
import { Maths } from "../../components/Maths.tsx";
import { math, say, sub } from "../../components/markup.ts";
import { Select } from "../../components/Select.tsx";
import { Problem, Status } from "../../components/Status.tsx";
import { randomSeed } from "../../components/seed.ts";
import { WidenButton } from "../../components/Widen.tsx";
import { useAction } from "../../engine/hooks.ts";
import { notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { follow } from "../../state/following.ts";
import { offered } from "../../state/methods.ts";
import { cellsOf, identity, MAX_SIDE, resized, type Sheet } from "../../state/sheet.ts";
import { BackToGrid } from "./BackToGrid.tsx";
import { CarryOver } from "./CarryOver.tsx";
import { Exponent } from "./Exponent.tsx";
import { MoreMenu } from "./MoreMenu.tsx";
import { OperandEditor } from "./OperandEditor.tsx";
import type { Question } from "./question.ts";
import { matrixSlice } from "./slice.ts";
import { receiverFor, takeCells, takeLarge } from "./take.ts";
import { type MatrixTask, type Operand, TASK_MENU, TASKS } from "./tasks.ts";

/** A new matrix starts its steps again. One edited cell stays at the step, to show what it changes there. */
const setMatrix = (matrix: Sheet, run?: string): void => matrixSlice.set({ matrix, step: 0 }, run);
const editMatrix = (matrix: Sheet, run?: string): void =>
  run ? matrixSlice.set({ matrix }, run) : setMatrix(matrix);
const setTask = (task: MatrixTask): void => matrixSlice.set({ task, step: 0 });

/** On a phone the steps stand between the two cards. */
function goToAnswer(): void {
  const card = document.querySelector<HTMLElement>(".matrix-result");
  card?.scrollIntoView();
  card?.focus({ preventScroll: true });
}

export function InputCard({ question }: { question: Question }): JSX.Element {
  const isField = useField()?.isField ?? true;
  const { task, matrix, operand, answer, isLarge } = question;
  const { sheet, reading, large } = matrix;
  // There is one dialog. It fills M, unless it was opened for the second matrix.
  const [importing, setImporting] = useState<Operand>();
  useSignalEffect(() => {
    if (!draft.value) setImporting(undefined);
  });

  return (
    <section class="card" aria-label="Matrix">
      <div class="matrix-task">
        <Select
          label="Task"
          value={task.value}
          options={offered(TASK_MENU, task.value, isField)}
          onChange={setTask}
        />
        <button type="button" class="matrix-to-answer" onClick={goToAnswer}>
          Answer <Icon name="below" />
        </button>
      </div>
      <div class="card-head">
        <h2>
          <Maths text={say`Matrix ${math("M")}`} />
        </h2>
        {large ? (
          <BackToGrid onClick={() => takeLarge(null)} />
        ) : (
          <SizeControl sheet={sheet} onChange={setMatrix} fill={identity} />
        )}
        <WidenButton what="input" />
      </div>
      {large ? (
        <Large reading={large} isPictured={isLarge} />
      ) : (
        <MatrixGrid
          label="Entries of M"
          sheet={sheet}
          onChange={editMatrix}
          reading={reading}
          onWritten={follow}
          onPasteBlock={offerText}
        />
      )}
      {task.value === "solve" && !large && <Unknowns columns={sheet.columns} />}
      {!large && <CarryOver sheet={sheet} matrix={reading.value?.matrix} />}
      {answer.problem?.code === "not-square" && (
        <Problem problem={answer.problem}>
          {large ? isField && <OtherTasks /> : <Squares sheet={sheet} />}
        </Problem>
      )}
      <div class="row">
        {!large && <RandomButton sheet={sheet} square={task.needsSquare} />}
        <ImportButton {...receiverFor(importing)} />
        {!large && <MoreMenu matrix={reading.value?.matrix} />}
      </div>
      {task.value === "power" && <Exponent problem={question.exponentProblem} />}
      {task.operand && operand && (
        <OperandEditor
          key={task.value}
          operand={task.operand}
          input={operand}
          beside={matrix.size}
          mismatch={answer.problem?.code === "size-mismatch" ? answer.problem : undefined}
          onImport={() => setImporting(task.operand)}
        />
      )}
    </section>
  );
}

/** A generated matrix may be small enough for steps, and then has no picture beside this card. */
function Large({ reading, isPictured }: { reading: LargeReading; isPictured: boolean }): JSX.Element {
  const { source, matrix, work } = reading;
  return (
    <>
      <Source reading={reading} />
      {isPictured ? (
        <p class="hint">
          Steps are shown up to {MAX_SIDE} × {MAX_SIDE}.
        </p>
      ) : matrix ? (
        <MatrixDisplay name="matrix" matrix={matrix} />
      ) : (
        <Status of={work} />
      )}
      <Recipe recipe={"seed" in source ? source : FIRST_RECIPE} onChange={takeLarge} />
    </>
  );
}

function Unknowns({ columns }: { columns: number }): JSX.Element {
  const { unknowns } = matrixSlice.state;
  const names = unknowns.map((name) =>
    math(name.slice(0, 1), ...(name.length > 1 ? [sub(name.slice(1))] : [])),
  );
  const listed = names.flatMap((name, i) => (i > 0 ? [", ", name] : [name]));
  return (
    <p class="hint">
      {unknowns.length === columns ? (
        <Maths text={say`The columns are for ${listed}.`} />
      ) : (
        <button type="button" class="link" aria-haspopup="dialog" onClick={() => draftText("")}>
          Type equations instead
        </button>
      )}
    </p>
  );
}

function Squares({ sheet }: { sheet: Sheet }): JSX.Element[] {
  return [sheet.rows, sheet.columns].map((n) => (
    <button key={n} type="button" class="small" onClick={() => setMatrix(resized(sheet, n, n, identity))}>
      Make it {n} × {n}
    </button>
  ));
}

/** What a matrix of any shape can be asked. */
function OtherTasks(): JSX.Element[] {
  return [TASKS.rref, TASKS["null-space"]].map(({ value, label }) => (
    <button key={value} type="button" class="small" onClick={() => setTask(value)}>
      {label}
    </button>
  ));
}

function RandomButton({ sheet, square }: { sheet: Sheet; square?: boolean }): JSX.Element {
  const field = useField();
  const { hex } = matrixSlice.state;
  const random = useAction();
  const randomise = (): void =>
    random.run(async (call) => {
      if (!field) return;
      const { rows } = sheet;
      const columns = square ? rows : sheet.columns;
      const whole = await call("randomInvertible", field.spec, Math.max(rows, columns), String(randomSeed()));
      const cells = await call("writeCells", whole, hex && field.binary, notation.peek());
      takeCells(cellsOf({ rows, columns, cells }), hex);
    });
  return (
    <>
      <button
        type="button"
        class="small"
        title={square ? "A random invertible matrix" : undefined}
        disabled={!field}
        aria-busy={random.pending}
        onClick={randomise}
      >
        Random
      </button>
      <Status of={random} />
    </>
  );
}

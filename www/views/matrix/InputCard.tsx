import type { JSX } from "preact";
import { offerText } from "../../components/formats/draft.ts";
import { ImportButton } from "../../components/formats/ImportButton.tsx";
import { MatrixGrid } from "../../components/grid/MatrixGrid.tsx";
import { SizeControl } from "../../components/grid/SizeControl.tsx";
import { Icon } from "../../components/Icon.tsx";
import { holdLarge } from "../../components/large/source.ts";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Select } from "../../components/Select.tsx";
import { Problem, Status } from "../../components/Status.tsx";
import { randomSeed } from "../../components/seed.ts";
import { WidenButton } from "../../components/Widen.tsx";
import { useAction } from "../../engine/hooks.ts";
import { useField } from "../../state/field.ts";
import { offered } from "../../state/methods.ts";
import { cellsOf, identity, resized, type Sheet } from "../../state/sheet.ts";
import { MoreMenu } from "./MoreMenu.tsx";
import { OperandEditor } from "./OperandEditor.tsx";
import type { Question } from "./question.ts";
import { matrixSlice } from "./slice.ts";
import { takeCells, takeLarge } from "./take.ts";
import { TASK_MENU } from "./tasks.ts";

/** A new matrix starts its steps again. One edited cell stays at the step, to show what it changes there. */
const setMatrix = (matrix: Sheet, run?: string): void => matrixSlice.set({ matrix, step: 0 }, run);
const editMatrix = (matrix: Sheet, run?: string): void =>
  run ? matrixSlice.set({ matrix }, run) : setMatrix(matrix);

/** On a phone the steps stand between the two cards. */
function goToAnswer(): void {
  const card = document.querySelector<HTMLElement>(".matrix-result");
  card?.scrollIntoView();
  card?.focus({ preventScroll: true });
}

export function InputCard({ question }: { question: Question }): JSX.Element {
  const field = useField();
  const { hex } = matrixSlice.state;
  const { task, operand, answer } = question;
  const { sheet: matrix, reading } = question.matrix;
  const random = useAction();

  const randomise = (): void =>
    random.run(async (call) => {
      if (!field) return;
      const seed = String(randomSeed());
      const { rows } = matrix;
      const columns = task.needsSquare ? rows : matrix.columns;
      const square = await call("randomInvertible", field.spec, Math.max(rows, columns), seed);
      const cells = await call("writeCells", square, hex && field.binary);
      takeCells(cellsOf({ rows, columns, cells }), hex);
    });

  return (
    <section class="card" aria-label="Matrix">
      <div class="matrix-task">
        <Select
          label="Task"
          value={task.value}
          options={offered(TASK_MENU, task.value, field?.isField ?? true)}
          onChange={(task) => matrixSlice.set({ task, step: 0 })}
        />
        <button type="button" class="matrix-to-answer" onClick={goToAnswer}>
          Answer <Icon name="below" />
        </button>
      </div>
      <div class="card-head">
        <h2>
          <Maths text={say`Matrix ${math("M")}`} />
        </h2>
        <SizeControl sheet={matrix} onChange={setMatrix} fill={identity} />
        <WidenButton what="input" />
      </div>
      <MatrixGrid
        label="Entries of M"
        sheet={matrix}
        onChange={editMatrix}
        reading={reading}
        onPasteBlock={offerText}
      />
      {answer.problem?.code === "not-square" && (
        <Problem problem={answer.problem}>
          {[matrix.rows, matrix.columns].map((n) => (
            <button
              key={n}
              type="button"
              class="small"
              onClick={() => setMatrix(resized(matrix, n, n, identity))}
            >
              Make it {n} × {n}
            </button>
          ))}
        </Problem>
      )}
      <div class="row">
        <button
          type="button"
          class="small"
          title={task.needsSquare ? "A random invertible matrix" : undefined}
          disabled={!field}
          onClick={randomise}
        >
          Random
        </button>
        <ImportButton
          hex={hex}
          onCells={takeCells}
          onLarge={({ name, content, hex }, field) => takeLarge(holdLarge(name, content, hex), field)}
        />
        <MoreMenu matrix={reading.value?.matrix} />
      </div>
      <Status of={random} />
      {task.operand && operand && (
        <OperandEditor
          key={task.value}
          operand={task.operand}
          grid={operand}
          mismatch={answer.problem?.code === "size-mismatch" ? answer.problem : undefined}
        />
      )}
    </section>
  );
}

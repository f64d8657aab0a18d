import type { JSX } from "preact";
import { MatrixGrid } from "../../components/grid/MatrixGrid.tsx";
import { SizeControl } from "../../components/grid/SizeControl.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Problem } from "../../components/Status.tsx";
import type { Failure } from "../../engine/protocol.ts";
import { cellsOf, resized, type Sheet, sheetOf, tabulate } from "../../state/sheet.ts";
import type { Grid } from "./question.ts";
import { matrixSlice } from "./slice.ts";
import { fits, fitted, type Operand } from "./tasks.ts";

const zero = (): string => "0";

interface OperandEditorProps {
  operand: Operand;
  grid: Grid;
  /** Why its size does not fit M. */
  mismatch: Failure | undefined;
}

/** The second matrix: right-hand sides, or a factor. */
export function OperandEditor({
  operand,
  grid: { sheet, reading },
  mismatch,
}: OperandEditorProps): JSX.Element {
  const { matrix } = matrixSlice.state;
  const { key, name, symbol, hint, grows } = operand;
  const set = (sheet: Sheet, run?: string): void =>
    matrixSlice.set({ [key]: sheet, step: 0 }, run && `${key} ${run}`);
  const edit = (sheet: Sheet, run?: string): void =>
    run ? matrixSlice.set({ [key]: sheet }, run) : set(sheet);
  const { rows, columns } = fitted(operand, matrix, sheet[grows]);
  return (
    <section class="stack matrix-operand" aria-label={name}>
      <div class="card-head">
        <h2>
          <Maths text={say`${name} ${math(symbol)}`} />
        </h2>
        <SizeControl sheet={sheet} onChange={set} fill={zero} grows={grows} />
      </div>
      <MatrixGrid label={`Entries of ${symbol}`} sheet={sheet} onChange={edit} reading={reading} />
      <Problem problem={mismatch} />
      {mismatch ? (
        <div class="row">
          <button type="button" class="small" onClick={() => set(resized(sheet, rows, columns, zero))}>
            Make it {rows} × {columns}
          </button>
          {fits(operand, matrix, transposed(sheet)) && (
            <button type="button" class="small" onClick={() => set(transposed(sheet))}>
              Transpose it
            </button>
          )}
        </div>
      ) : (
        <p class="hint">
          <Maths text={hint} />
        </p>
      )}
    </section>
  );
}

function transposed(sheet: Sheet): Sheet {
  const cells = cellsOf(sheet);
  return sheetOf(tabulate(sheet.columns, sheet.rows, (row, column) => cells[column]?.[row] ?? ""));
}

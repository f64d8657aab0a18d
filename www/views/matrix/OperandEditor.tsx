import type { JSX } from "preact";
import { draftText, offerText } from "../../components/formats/draft.ts";
import { MatrixGrid } from "../../components/grid/MatrixGrid.tsx";
import { SizeControl } from "../../components/grid/SizeControl.tsx";
import { Source } from "../../components/large/Source.tsx";
import type { LargeSource } from "../../components/large/source.ts";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Problem, Status } from "../../components/Status.tsx";
import { randomSeed } from "../../components/seed.ts";
import { useAction } from "../../engine/hooks.ts";
import type { Failure } from "../../engine/protocol.ts";
import { followSecond } from "../../state/following.ts";
import { cellsOf, fitsGrid, resized, type Sheet, sheetOf, tabulate } from "../../state/sheet.ts";
import { BackToGrid } from "./BackToGrid.tsx";
import type { Input } from "./input.ts";
import { matrixSlice } from "./slice.ts";
import { fits, fitted, mostVectors, type Operand, type Size } from "./tasks.ts";

const zero = (): string => "0";

interface OperandEditorProps {
  operand: Operand;
  input: Input;
  /** The size of M, once that is known. */
  beside: Size | undefined;
  /** Why its size does not fit M. */
  mismatch: Failure | undefined;
  /** Hears that the dialog of "Paste or open" is about to open for this matrix. */
  onImport(): void;
}

/** The second matrix: right-hand sides, or a factor. Beside a large M, a few vectors still have a grid. */
export function OperandEditor({
  operand,
  input,
  beside,
  mismatch,
  onImport,
}: OperandEditorProps): JSX.Element {
  const { key, largeKey, name, symbol, hint, grows, matches } = operand;
  const { sheet, reading, large } = input;
  const edit = (sheet: Sheet, run?: string): void =>
    run ? matrixSlice.set({ [key]: sheet }, run) : setSheet(operand, sheet);
  const setSource = (source: LargeSource | null): void => matrixSlice.set({ [largeKey]: source, step: 0 });
  const offer = (text: string): boolean => {
    const taken = offerText(text);
    if (taken) onImport();
    return taken;
  };
  const open = (): void => {
    draftText("");
    onImport();
  };
  const side = beside && !fitsGrid(beside) ? beside[matches] : undefined;
  return (
    <section class="stack matrix-operand" aria-label={name}>
      <div class="card-head">
        <h2>
          <Maths text={say`${name} ${math(symbol)}`} />
        </h2>
        {large ? (
          <BackToGrid onClick={() => setSource(null)} />
        ) : (
          <SizeControl
            sheet={sheet}
            onChange={(sheet, run) => setSheet(operand, sheet, run)}
            fill={zero}
            grows={grows}
            max={mostVectors(sheet[grows === "rows" ? "columns" : "rows"])}
          />
        )}
      </div>
      {large ? (
        <Source reading={large} />
      ) : (
        <MatrixGrid
          label={`Entries of ${symbol}`}
          sheet={sheet}
          onChange={edit}
          reading={reading}
          onWritten={followSecond}
          onPasteBlock={offer}
        />
      )}
      <Problem problem={mismatch} />
      {mismatch && beside ? (
        <WaysOut operand={operand} input={input} beside={beside} />
      ) : (
        <p class="hint">
          <Maths text={hint} />
        </p>
      )}
      <div class="row">
        <button type="button" class="small" aria-haspopup="dialog" onClick={open}>
          Paste or open {symbol}
        </button>
        {side && (
          <button
            type="button"
            class="small"
            onClick={() => setSource({ size: side, seed: String(randomSeed()) })}
          >
            Random {side} × {side}
          </button>
        )}
      </div>
    </section>
  );
}

function setSheet({ key, largeKey }: Operand, sheet: Sheet, run?: string): void {
  matrixSlice.set({ [key]: sheet, [largeKey]: null, step: 0 }, run && `${key} ${run}`);
}

/** For a second matrix whose size does not fit. */
function WaysOut({ operand, input, beside }: { operand: Operand; input: Input; beside: Size }): JSX.Element {
  const { sheet, large, matrix, size = sheet } = input;
  const turning = useAction();
  const most = mostVectors(beside[operand.matches]);
  const { rows, columns } = fitted(operand, beside, Math.min(sheet[operand.grows], most));
  const turned = { rows: size.columns, columns: size.rows };
  const transpose = (): void =>
    turning.run(async (call) => {
      const cells = large && matrix ? await call("writeCells", matrix) : cellsOf(sheet);
      setSheet(operand, sheetOf(tabulate(turned.rows, turned.columns, (i, j) => cells[j]?.[i] ?? "")));
    });
  return (
    <div class="row">
      {!large && (
        <button
          type="button"
          class="small"
          onClick={() => setSheet(operand, resized(sheet, rows, columns, zero))}
        >
          Make it {rows} × {columns}
        </button>
      )}
      {fits(operand, beside, turned) && turned[operand.grows] <= most && (
        <button type="button" class="small" onClick={transpose}>
          Transpose it
        </button>
      )}
      <Status of={turning} />
    </div>
  );
}

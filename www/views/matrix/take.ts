import type { MatrixData } from "#wasm";
import type { Receiver } from "../../components/formats/draft.ts";
import { holdLarge } from "../../components/large/held.ts";
import type { LargeSource } from "../../components/large/source.ts";
import type { Caller } from "../../engine/client.ts";
import { notation } from "../../state/document.ts";
import type { FieldChoice } from "../../state/field.ts";
import { follow } from "../../state/following.ts";
import { fitsGrid, sheetOf } from "../../state/sheet.ts";
import { type MatrixState, matrixSlice } from "./slice.ts";
import type { Operand } from "./tasks.ts";

/** A matrix that names its own field brings it along, in the same step of Undo. */
function take(change: Partial<MatrixState>, field?: FieldChoice): void {
  if (field) matrixSlice.open(change, { field });
  else matrixSlice.set(change);
}

/** Replaces M, and starts its steps again. */
export function takeCells(cells: string[][], hex: boolean, field?: FieldChoice): void {
  take({ matrix: sheetOf(cells), hex, unknowns: [], large: null, step: 0 }, field);
}

/** Equations fill both sides of M·X = B, whichever grid they were pasted into. */
function takeSystem(cells: string[][], unknowns: string[], hex: boolean, field?: FieldChoice): void {
  const matrix = sheetOf(cells.map((row) => row.slice(0, -1)));
  const b = sheetOf(cells.map((row) => row.slice(-1)));
  take({ task: "solve", matrix, b, unknowns, hex, large: null, largeB: null, step: 0 }, field);
}

/** Puts a matrix too large for the grid in front of M, which stays as it is. `null` brings M back. */
export function takeLarge(large: LargeSource | null, field?: FieldChoice): void {
  take({ large, step: 0 }, field);
}

/** Makes an answer the next M, as cells or as the text that a large one is held in. */
export async function takeAnswer(call: Caller, name: string, data: MatrixData, hex: boolean): Promise<void> {
  if (fitsGrid(data)) return takeCells(await call("writeCells", data, hex, notation.peek()), hex);
  const content = await call("exportMatrix", data, "text", "integer");
  takeLarge(holdLarge({ name: `The ${name}`, content, hex: false }));
}

/** Where a pasted or opened matrix goes: to this second matrix, or with none to M. */
export function receiverFor(operand: Operand | undefined): Receiver {
  const shared = {
    hex: matrixSlice.state.hex,
    notation: notation.value,
    onWritten: follow,
    onSystem: takeSystem,
  };
  if (!operand)
    return {
      ...shared,
      onCells: takeCells,
      onLarge: (file, field) => takeLarge(holdLarge(file), field),
    };
  const { key, largeKey } = operand;
  return {
    ...shared,
    onCells: (cells, _, field) => take({ [key]: sheetOf(cells), [largeKey]: null, step: 0 }, field),
    onLarge: (file, field) => take({ [largeKey]: holdLarge(file) }, field),
  };
}

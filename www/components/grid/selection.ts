import type { Place, Sheet } from "../../state/sheet.ts";
import { ARROWS } from "../keys.ts";
import { clamp } from "../measure.ts";

/** The cell in focus, and the far corner of the block that is selected with it. */
export interface Selection {
  active: Place;
  anchor: Place;
  /** The whole grid is selected, wherever the focus is. */
  all?: boolean;
}

export interface Block extends Place {
  rows: number;
  columns: number;
}

export function blockOf(sheet: Sheet, selection: Selection): Block {
  if (selection.all) return { row: 0, column: 0, rows: sheet.rows, columns: sheet.columns };
  const [active, anchor] = [within(sheet, selection.active), within(sheet, selection.anchor)];
  return {
    row: Math.min(active.row, anchor.row),
    column: Math.min(active.column, anchor.column),
    rows: Math.abs(active.row - anchor.row) + 1,
    columns: Math.abs(active.column - anchor.column) + 1,
  };
}

export function contains(block: Block, row: number, column: number): boolean {
  return (
    row >= block.row &&
    row < block.row + block.rows &&
    column >= block.column &&
    column < block.column + block.columns
  );
}

export function within({ rows, columns }: Pick<Sheet, "rows" | "columns">, { row, column }: Place): Place {
  return { row: clamp(row, 0, rows - 1), column: clamp(column, 0, columns - 1) };
}

/** Where a key leads from a cell, as in a spreadsheet. Nowhere, if the key belongs to the text or to the page. */
export function destination(event: KeyboardEvent, sheet: Sheet, { row, column }: Place): Place | undefined {
  const { rows, columns } = sheet;
  const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
  const whole = selectionStart === 0 && selectionEnd === value.length;
  const far = event.ctrlKey || event.metaKey;
  const direction = event.shiftKey ? -1 : 1;

  switch (event.key) {
    case "Tab": {
      const index = row * columns + column + direction;
      return index >= 0 && index < rows * columns
        ? { row: Math.floor(index / columns), column: index % columns }
        : undefined;
    }
    case "Enter": {
      const index = (column * rows + row + direction + rows * columns) % (rows * columns);
      return { row: index % rows, column: Math.floor(index / rows) };
    }
    case "Home":
      return whole || far ? { row: far ? 0 : row, column: 0 } : undefined;
    case "End":
      return whole || far ? { row: far ? rows - 1 : row, column: columns - 1 } : undefined;
  }

  const [down, right] = ARROWS[event.key] ?? [];
  if (down === undefined || right === undefined) return undefined;
  // Inside a cell's text, ← and → move the caret until it reaches an end.
  const atEnd = right < 0 ? selectionEnd === 0 : selectionStart === value.length;
  if (right !== 0 && !whole && !atEnd) return undefined;
  return within(sheet, { row: row + down * (far ? rows : 1), column: column + right * (far ? columns : 1) });
}

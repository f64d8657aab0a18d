import { useMemo } from "preact/hooks";
import type { Job, Table, TableWindow, TableWindows } from "#wasm";
import { useRedraw } from "../../engine/hooks.ts";
import { same } from "../../engine/same.ts";
import type { Place } from "../../state/sheet.ts";

/** A window is made of whole blocks of cells, with one to spare all round, so that scrolling seldom outruns it. */
const BLOCK = 4;

/** The cells to fetch, so as to draw these rows and columns. Nothing if that is the whole table. */
export function windowAround(table: Table, rows: number[], columns: number[]): TableWindow | undefined {
  const around = (drawn: number[]): [number, number] => [
    Math.max(0, Math.floor((drawn[0] ?? 0) / BLOCK) - 1) * BLOCK,
    (Math.floor((drawn.at(-1) ?? 0) / BLOCK) + 2) * BLOCK,
  ];
  const window = { rows: around(rows), columns: around(columns) };
  const spans = ([start, end]: [number, number], all: unknown[]): boolean => start === 0 && end >= all.length;
  return spans(window.rows, table.rows) && spans(window.columns, table.columns) ? undefined : window;
}

/** Fast keys can outrun the window. Beyond it, all that is known is whether a row is empty. */
export function mayHaveCell(table: Table, window: TableWindow | undefined, { row, column }: Place): boolean {
  const within = ([start, end]: [number, number], index: number): boolean => start <= index && index < end;
  const fetched = !window || (within(window.rows, row) && within(window.columns, column));
  return Boolean(table.rows[row]?.cells[fetched ? column : 0]);
}

export type OnWindow = (table: number, window: TableWindow | undefined) => void;

/** The window of each of a job's tables. There is none at first, so the first frame is measured whole. */
export function useWindows(job: Job | undefined): [TableWindows, OnWindow] {
  const held = useMemo((): { windows: TableWindows } => ({ windows: [] }), [job]);
  const redraw = useRedraw();
  const onWindow: OnWindow = (table, window) => {
    if (same(held.windows[table], window)) return;
    held.windows = Object.assign([...held.windows], { [table]: window });
    redraw();
  };
  return [held.windows, onWindow];
}

import { type Guard, listOf, shape, text, whole } from "./guards.ts";

/** The most rows or columns that a grid holds, which is also the most that can be stepped through. */
export const MAX_SIDE = 64;
/** The most rows or columns of any matrix. */
export const LONGEST_SIDE = 8192;

export function fitsGrid({ rows, columns }: { rows: number; columns: number }): boolean {
  return Math.max(rows, columns) <= MAX_SIDE;
}

/** A grid's text. `cells` may be larger than the size shown, so that shrinking loses no entry. */
export interface Sheet {
  rows: number;
  columns: number;
  cells: string[][];
}

export interface Place {
  row: number;
  column: number;
}

export function sheetUpTo(rows: number, columns: number): Guard<Sheet> {
  return shape({
    rows: whole(1, rows),
    columns: whole(1, columns),
    cells: listOf(listOf(text, columns), rows),
  });
}

export const sheet = sheetUpTo(MAX_SIDE, MAX_SIDE);

/** A sheet of these cells, or of rows written with commas between their entries. */
export function sheetOf(rows: readonly (string | readonly string[])[]): Sheet {
  const cells = rows.map((row) => (typeof row === "string" ? row.split(/\s*,\s*/) : [...row]));
  return { rows: cells.length, columns: Math.max(...cells.map((row) => row.length)), cells };
}

export function blankSheet(rows: number, columns: number): Sheet {
  return { rows, columns, cells: [] };
}

/** The cells in view, as the engine reads them. */
export function cellsOf({ rows, columns, cells }: Sheet): string[][] {
  return tabulate(rows, columns, (row, column) => cells[row]?.[column] ?? "");
}

export type Fill = (row: number, column: number) => string;

/** Extends a matrix by the identity, so that an invertible one stays invertible. */
export const identity: Fill = (row, column) => (row === column ? "1" : "0");

/** The sheet at another size. `fill` gives the text of the cells that it has never had. */
export function resized({ cells }: Sheet, rows: number, columns: number, fill: Fill = () => ""): Sheet {
  const height = Math.max(rows, cells.length);
  const width = Math.max(columns, ...cells.map((row) => row.length));
  return { rows, columns, cells: tabulate(height, width, (i, j) => cells[i]?.[j] ?? fill(i, j)) };
}

/** The sheet with a block written over it from a place. It grows to hold the block. */
export function withBlock(before: Sheet, { row, column }: Place, block: string[][]): Sheet {
  const size = sheetOf(block);
  const after = resized(
    before,
    Math.max(before.rows, row + size.rows),
    Math.max(before.columns, column + size.columns),
  );
  const cells = after.cells.map((line, i) => line.map((cell, j) => block[i - row]?.[j - column] ?? cell));
  return { ...after, cells };
}

export function tabulate(rows: number, columns: number, fill: Fill): string[][] {
  return Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => fill(i, j)));
}

import type { Cell, Frame, Markup, Row, Table } from "#wasm";
import { same } from "../../engine/same.ts";
import { math, plainText } from "../markup.ts";

/** A row's entries that are filled in, by the ids of their columns, which they keep as they move. */
type Entries = Map<number, Cell>;

/**
 * The cells of a step that give the answer away. The last step marks the answer, but often only names what
 * earlier ones have finished. So a row counts from the step at which it agrees with a row of the last.
 */
export function spoilersIn(frame: Frame, first: Frame, last: Frame): Set<Cell> {
  const answer = new Set(cellsIn(last.tables).filter(isResult).map(valueIn));
  const showsAnswer = (cell: Cell): boolean => answer.has(valueIn(cell));
  const commonplace = new Set(["0", "1", ...cellsIn(first.tables).map(valueIn)]);
  const standsOut = (cell: Cell): boolean => cell.role === "changed" || !commonplace.has(valueIn(cell));

  const inTable = (table: Table, index: number): Cell[] => {
    const final = counterpart(table, index, last);
    // Rough work is gone by the end, so there only the values can tell.
    if (!final) return cellsIn([table]).filter(showsAnswer).filter(standsOut);

    const givenRows = rowsOf(counterpart(table, index, first));
    const finalRows = [...rowsOf(final).values()];
    const cleared = new Set(finalRows.flatMap((row) => idsWhere(row, ({ role }) => role === "pivot")));
    // A table with no mark may be one that the answer is read off, as a solution is.
    const isMarked = cellsIn([final]).some(isResult);
    return [...rowsOf(table)].flatMap(([rowId, row]) => {
      const given = givenRows.get(rowId);
      if (given && agrees(row, given, table)) return [];
      const ids = finalRows
        .filter((finalRow) => agrees(row, finalRow, final))
        .flatMap((finalRow) => idsWhere(finalRow, isMarked ? isResult : showsAnswer));
      return ids.filter((id) => isMarked || !cleared.has(id)).flatMap((id) => row.get(id) ?? []);
    });
  };
  return new Set([...cellsIn(frame.tables).filter(isResult), ...frame.tables.flatMap(inTable)]);
}

/** The text, with a question mark for each formula that is one of these values or ends in one. */
export function withoutValues(text: Markup, values: string[]): Markup {
  if (typeof text === "string") return text;
  if (Array.isArray(text)) return text.map((piece) => withoutValues(piece, values));
  const formula = ` ${plainText(text)}`;
  return values.some((value) => formula.endsWith(` ${value}`)) ? math("?") : text;
}

export const valueIn = (cell: Cell): string => plainText(cell.text);
const isResult = (cell: Cell): boolean => cell.role === "result";
const cellsIn = (tables: Table[]): Cell[] => tables.flatMap(({ rows }) => rows.flatMap((row) => row.cells));

/** The same table in another step. */
function counterpart({ caption }: Table, index: number, { tables }: Frame): Table | undefined {
  return [tables[index], ...tables].find((other) => other && same(other.caption, caption));
}

/** By their ids. */
function rowsOf(table: Table | undefined): Map<number, Entries> {
  const entries = ({ cells }: Row): Entries =>
    new Map(cells.flatMap((cell, j) => (cell.text ? [[table?.columns[j]?.id ?? j, cell]] : [])));
  return new Map(table?.rows.map((row) => [row.id, entries(row)]));
}

function idsWhere(row: Entries, holds: (cell: Cell) => boolean): number[] {
  return [...row].flatMap(([id, cell]) => (holds(cell) ? [id] : []));
}

/** Whether what is filled in of a row is as in the other, in the columns that this table has. */
function agrees(row: Entries, other: Entries, { columns }: Table): boolean {
  return columns.every(({ id }) => !row.has(id) || same(row.get(id)?.text, other.get(id)?.text));
}

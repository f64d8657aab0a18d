import { computed } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import type { Cell, CellRef, Frame, Table } from "#wasm";
import { useEngine, useRedraw } from "../../engine/hooks.ts";
import { same } from "../../engine/same.ts";
import { hideAnswer } from "../../state/document.ts";
import { asking, presentingSteps } from "../present/state.ts";
import type { Scene } from "./Stage.tsx";

/** Entries are covered all over a table, so then the whole of it is needed. */
export const mayCover = computed(() => hideAnswer.value || (asking.value && presentingSteps.value));

export interface Cover {
  /** In reading order. */
  covered: CellRef[];
  isCovered(cell: CellRef): boolean;
  uncover(cells: CellRef[]): void;
}

/** The rows of an answer take their final values over this many steps: Scale, Eliminate, Relocate and Shift. */
const CLOSING_STEPS = 4;

const keyOf = ({ table, row, column }: CellRef): string => `${table} ${row} ${column}`;

export function useCover(scene: Scene | undefined, last: number): Cover {
  const ask = asking.value && presentingSteps.value;
  const hide = hideAnswer.value;
  const stepBefore = useRef(-1);
  const redraw = useRedraw();

  // The last step often only names what the steps before it have finished.
  const ending = useEngine("frame", hide && scene && [scene.job, last, scene.display, []]);
  const closing = hide && scene && scene.step < last && scene.step >= last - CLOSING_STEPS;
  const final = closing ? ending.value : undefined;

  const covered = useMemo(() => {
    const cells = new Map<string, CellRef>();
    if (!scene) return cells;
    // Going back is for looking again, not for asking again.
    const asks = ask && scene.step >= stepBefore.current;
    stepBefore.current = scene.step;
    if (!asks && !hide) return cells;
    const hides = ({ role, before }: Cell): boolean =>
      role === "result" ? hide : asks && (role === "changed" || before !== undefined);
    const early = closing ? answerIn(scene.frame, final) : new Set();
    for (const [place, cell] of cellsOf(scene.frame)) {
      if (hides(cell) || early.has(cell)) cells.set(keyOf(place), place);
    }
    return cells;
  }, [scene?.job, scene?.step, scene?.windows.some(Boolean), ask, hide, final]);

  return {
    covered: [...covered.values()],
    isCovered: (cell) => covered.size > 0 && covered.has(keyOf(cell)),
    uncover(cells) {
      for (const cell of cells) covered.delete(keyOf(cell));
      redraw();
    },
  };
}

function cellsOf({ tables }: Frame): [CellRef, Cell][] {
  return tables.flatMap(({ rows }, table) =>
    rows.flatMap(({ cells }, row) =>
      cells.map((cell, column): [CellRef, Cell] => [{ table, row, column }, cell]),
    ),
  );
}

/** The cells where a whole row of the final frame's answer already stands. Until that frame is known, any might. */
function answerIn(frame: Frame, final: Frame | undefined): Set<Cell | undefined> {
  if (!final) return new Set(cellsOf(frame).map(([, cell]) => cell));
  return new Set(final.tables.flatMap((table, index) => rowsOfAnswer(table, frame.tables[index])));
}

function rowsOfAnswer(final: Table, table: Table | undefined): (Cell | undefined)[] {
  if (!table) return [];
  // Columns move, but keep their ids.
  const places = final.columns.map(({ id }) => table.columns.findIndex((column) => column.id === id));
  return final.rows.flatMap(({ cells }) => {
    const answer = cells.flatMap(({ role, text }, j) =>
      role === "result" ? { text, at: places[j] ?? -1 } : [],
    );
    return table.rows
      .filter((row) => answer.every(({ text, at }) => same(row.cells[at]?.text, text)))
      .flatMap((row) => answer.map(({ at }) => row.cells[at]));
  });
}

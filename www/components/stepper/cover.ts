import { computed, signal } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import type { Cell, CellRef, Frame } from "#wasm";
import { useEngine, useRedraw } from "../../engine/hooks.ts";
import { hideAnswer } from "../../state/document.ts";
import { presenting } from "./lead.ts";
import type { Scene } from "./Stage.tsx";

/** "Ask the class": each step arrives with its new entries covered. */
export const asking = signal(false);
/** Entries are covered all over a table, so then the whole of it is needed. */
export const mayCover = computed(() => hideAnswer.value || (asking.value && presenting.value));

export interface Cover {
  /** In reading order. */
  covered: CellRef[];
  isCovered(cell: CellRef): boolean;
  uncover(cells: CellRef[]): void;
}

const keyOf = ({ table, row, column }: CellRef): string => `${table} ${row} ${column}`;

export function useCover(scene: Scene | undefined, last: number): Cover {
  const ask = asking.value && presenting.value;
  const hide = hideAnswer.value;
  const stepBefore = useRef(-1);
  const redraw = useRedraw();

  // The last step often only names what the step before it has finished.
  const ending = useEngine("frame", hide && scene && [scene.job, last, scene.display, []]);
  const closing = hide && scene?.step === last - 1;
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
  }, [scene?.job, scene?.step, scene?.whole, ask, hide, final]);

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

/** The cells where the final frame's whole answer already stands. Until that frame is known, any might. */
function answerIn(frame: Frame, final: Frame | undefined): Set<Cell | undefined> {
  if (!final) return new Set(cellsOf(frame).map(([, cell]) => cell));
  const answer = cellsOf(final).filter(([, { role }]) => role === "result");
  const here = answer.map(([{ table, row, column }]) => frame.tables[table]?.rows[row]?.cells[column]);
  return new Set(answer.every(([, { text }], i) => here[i]?.text === text) ? here : []);
}

import { computed } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import type { Cell, CellRef, Frame, Markup, Row } from "#wasm";
import { useEngine, useRedraw } from "../../engine/hooks.ts";
import { hideAnswer } from "../../state/document.ts";
import { asking, presentingSteps } from "../present/state.ts";
import type { Scene } from "./Stage.tsx";
import { spoilersIn, valueIn, withoutValues } from "./spoilers.ts";

/** Entries are covered all over a table, so then the whole of it is needed. */
export const mayCover = computed(() => hideAnswer.value || (asking.value && presentingSteps.value));

/** What "Ask the class" and "Hide the answer" keep out of sight in a step. */
export interface Cover {
  /** The scene, less any words that would tell what is covered. */
  scene: Scene | undefined;
  /** In reading order. */
  covered: CellRef[];
  /** What going forward reveals. A hidden answer waits for the last step. */
  next: CellRef | undefined;
  /** Whether this step keeps back any of the answer. */
  hidesAnswer: boolean;
  isCovered(cell: CellRef): boolean;
  uncover(cells: CellRef[]): void;
}

interface Covered {
  place: CellRef;
  cell: Cell;
  isAnswer: boolean;
}

const keyOf = ({ table, row, column }: CellRef): string => `${table} ${row} ${column}`;

export function useCover(scene: Scene | undefined, last: number): Cover {
  const ask = asking.value && presentingSteps.value;
  const hide = hideAnswer.value;
  const stepBefore = useRef(-1);
  const redraw = useRedraw();
  const first = useEngine("frame", hide && scene && [scene.job, 0, scene.display, []]).value;
  const final = useEngine("frame", hide && scene && [scene.job, last, scene.display, []]).value;
  const atEnd = scene?.step === last;

  const covered = useMemo(() => {
    const cells = new Map<string, Covered>();
    if (!scene) return cells;
    // Going back is for looking again, not for asking again.
    const asks = ask && scene.step >= stepBefore.current;
    stepBefore.current = scene.step;
    if (!asks && !hide) return cells;
    const spoilers = first && final && spoilersIn(scene.frame, first, final);
    for (const [place, cell] of cellsOf(scene.frame)) {
      // Until the answer is known, any entry after the first step might be part of it.
      const isAnswer = hide && (spoilers?.has(cell) ?? scene.step > 0);
      const isNew = cell.role === "changed" || cell.before !== undefined;
      if (isAnswer || (asks && isNew)) cells.set(keyOf(place), { place, cell, isAnswer });
    }
    return cells;
  }, [scene?.job, scene?.step, scene?.windows.some(Boolean), ask, hide, first, final]);

  const entries = [...covered.values()];
  // An answer such as "irreducible" is in the last sentence alone.
  const inWords = hide && atEnd && !cellsOf(scene.frame).some(([, { role }]) => role === "result");
  const discreet = useMemo(() => {
    if (!scene || (entries.length === 0 && !inWords)) return scene;
    const frame = withoutTelling(scene.frame, entries);
    if (!hide || !atEnd) return { ...scene, frame };
    const sentence = inWords ? "The answer is hidden." : "The answer is hidden. Reveal it entry by entry.";
    return { ...scene, frame: { ...frame, sentence, focus: undefined } };
  }, [scene, covered, covered.size, inWords]);

  return {
    scene: discreet,
    covered: entries.map(({ place }) => place),
    next: entries.find(({ isAnswer }) => atEnd || !isAnswer)?.place,
    hidesAnswer: inWords || entries.some(({ isAnswer }) => isAnswer),
    isCovered: (cell) => covered.size > 0 && covered.has(keyOf(cell)),
    uncover(cells) {
      for (const cell of cells) covered.delete(keyOf(cell));
      redraw();
    },
  };
}

/** The sentence, the notes beside the rows, and the working that is shown unasked could each tell. */
function withoutTelling(frame: Frame, covered: Covered[]): Frame {
  const answers = [...new Set(covered.filter(({ isAnswer }) => isAnswer).map(({ cell }) => valueIn(cell)))];
  // A step that changes its pivot scales that row, and names the pivot's inverse.
  const scaled = covered.find(({ cell }) => cell.role === "pivot" && cell.before !== undefined)?.place;
  const noteOf = ({ note }: Row, table: number, row: number): Markup | undefined =>
    scaled?.table === table && scaled.row === row ? "times what?" : note && withoutValues(note, answers);
  return {
    sentence: scaled
      ? "The pivot must become 1. What is its row multiplied by?"
      : withoutValues(frame.sentence, answers),
    tables: frame.tables.map((table, index) => ({
      ...table,
      rows: table.rows.map((row, i) => ({ ...row, note: noteOf(row, index, i) })),
    })),
    focus: answers.length > 0 ? undefined : frame.focus,
  };
}

function cellsOf({ tables }: Frame): [CellRef, Cell][] {
  return tables.flatMap(({ rows }, table) =>
    rows.flatMap(({ cells }, row) =>
      cells.map((cell, column): [CellRef, Cell] => [{ table, row, column }, cell]),
    ),
  );
}

import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Table } from "#wasm";
import { same } from "../../engine/same.ts";
import type { Geometry } from "./geometry.ts";

const SLIDE = { duration: 480, easing: "cubic-bezier(.45, 0, .2, 1)" };

/** After one step forward or back, slides each row's entries from where they stood, so that the eye can follow. */
export function useSlide(
  root: RefObject<HTMLElement | null>,
  table: Table,
  geometry: Geometry,
  step: number,
): void {
  const last = useRef({ table, geometry, step });
  const running = useRef<Animation[]>([]).current;
  useLayoutEffect(() => {
    const before = last.current;
    last.current = { table, geometry, step };
    if (before.step === step || !root.current) return;
    for (const animation of running.splice(0)) animation.cancel();
    const follows = Math.abs(step - before.step) === 1 && same(before.table.caption, table.caption);
    if (!follows || matchMedia("(prefers-reduced-motion: reduce)").matches) return;

    const dx = sidewaysShift(before.table, table, geometry);
    for (const element of root.current.querySelectorAll<HTMLElement>("[data-row]")) {
      const index = Number(element.dataset.row);
      const row = table.rows[index];
      const origin = (step > before.step ? row?.copyOf : undefined) ?? row?.id;
      const from = before.table.rows.findIndex(({ id }) => id === origin);
      const dy = (from - index) * geometry.rowHeight;
      if (from < 0) running.push(element.animate({ opacity: [0, 0, 1] }, SLIDE));
      else if (dx || dy) running.push(element.animate({ translate: [`${dx}px ${dy}px`, "0 0"] }, SLIDE));
    }
  });
}

/** How far the columns have moved, if they moved together. A row slides as one, so it cannot show a swap of columns. */
function sidewaysShift(before: Table, after: Table, { columns }: Geometry): number {
  const places = new Map(before.columns.map(({ id }, place) => [id, place]));
  const shifts = after.columns.flatMap(({ id }, to) => {
    const from = places.get(id);
    return from === undefined ? [] : [from - to];
  });
  const [shift = 0] = shifts;
  return shifts.every((other) => other === shift) ? shift * (columns[0]?.width ?? 0) : 0;
}

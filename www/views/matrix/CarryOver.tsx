import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FieldSpec, Markup, MatrixData } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Status } from "../../components/Status.tsx";
import { useAction, useRedraw } from "../../engine/hooks.ts";
import { notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { cellsOf, type Sheet, sheetOf } from "../../state/sheet.ts";
import { type MatrixState, matrixSlice } from "./slice.ts";

/** M's cells, and the field that they were last meant for. It outlives the tab, as the modulus can change on any. */
let meant: { sheet: Sheet; field: FieldSpec } | undefined;

/** After a change of modulus the same cells are other elements. This offers to write the old ones in the new terms. */
export function CarryOver({ sheet, matrix }: { sheet: Sheet; matrix?: MatrixData }): JSX.Element | null {
  const info = useField();
  const carrying = useAction();
  const redraw = useRedraw();
  const [carried, setCarried] = useState<{ sheet: Sheet; image: Markup }>();
  if (!matrix || !info || info.degree === 1) return null;
  const to = matrix.field;
  if (meant?.sheet !== sheet || meant.field.order !== to.order) meant = { sheet, field: to };
  const from = meant.field;

  if (from.modulus === to.modulus) {
    if (carried?.sheet !== sheet) return null;
    return (
      <p class="hint" role="status">
        <Maths text={say`Carried over: the old ${math(to.letter ?? "x")} is now ${carried.image}.`} />
      </p>
    );
  }

  const carry = (): void =>
    carrying.run(async (call) => {
      const { state } = matrixSlice;
      const carryCells = (sheet: Sheet) =>
        call("carryCells", from, to, cellsOf(sheet), state.hex && info.binary, notation.peek());
      const { cells, image } = await carryCells(sheet);
      const change: Partial<MatrixState> & { matrix: Sheet } = { matrix: sheetOf(cells) };
      for (const key of ["b", "y", "factor"] as const) {
        const second = state[key];
        if (second) change[key] = sheetOf((await carryCells(second)).cells);
      }
      matrixSlice.set(change);
      setCarried({ sheet: change.matrix, image });
    });
  const keep = (): void => {
    meant = { sheet, field: to };
    redraw();
  };
  return (
    <div class="stack">
      <p class="hint">The modulus has changed, so the same entries now multiply differently.</p>
      <div class="row">
        <button type="button" class="small" title="Rewrite each entry by an isomorphism" onClick={carry}>
          Carry the matrix over
        </button>
        <button type="button" class="small quiet" onClick={keep}>
          Keep the entries
        </button>
      </div>
      <Status of={carrying} />
    </div>
  );
}

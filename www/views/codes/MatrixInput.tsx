import type { JSX } from "preact";
import type { Markup } from "#wasm";
import { MatrixGrid, type MatrixGridProps } from "../../components/grid/MatrixGrid.tsx";
import { SizeControl } from "../../components/grid/SizeControl.tsx";
import { Maths } from "../../components/Maths.tsx";
import { plainText } from "../../components/markup.ts";
import { WidenButton } from "../../components/Widen.tsx";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { cellsOf, type Sheet } from "../../state/sheet.ts";
import type { Setting } from "./setting.ts";

export function useReading({ field, notation }: Setting, sheet: Sheet | undefined): Answer<"readGrid"> {
  return useEngine("readGrid", field && sheet && [field, cellsOf(sheet), false, notation]);
}

/** A grid under its heading and size. */
export function MatrixInput({
  title,
  ...grid
}: Omit<MatrixGridProps, "label"> & { title: Markup }): JSX.Element {
  return (
    <>
      <div class="card-head">
        <h2>
          <Maths text={title} />
        </h2>
        <SizeControl sheet={grid.sheet} onChange={grid.onChange} fill={() => "0"} />
        <WidenButton what="matrix" />
      </div>
      <MatrixGrid label={`${plainText(title)}: entries`} {...grid} />
    </>
  );
}

import type { JSX } from "preact";
import type { MatrixData } from "#wasm";
import { ExportMenu } from "../../components/formats/ExportMenu.tsx";
import { FIRST_RECIPE } from "../../components/large/source.ts";
import { Maths } from "../../components/Maths.tsx";
import { Popover } from "../../components/Popover.tsx";
import { useField } from "../../state/field.ts";
import { FillForm } from "./FillForm.tsx";
import { matrixSlice } from "./slice.ts";
import { takeLarge } from "./take.ts";

/** What the first screen does without: other matrices to start from, a copy of M, and how entries are read. */
export function MoreMenu({ matrix }: { matrix: MatrixData | undefined }): JSX.Element {
  const field = useField();
  const { hex } = matrixSlice.state;
  return (
    <Popover class="small quiet" label="More">
      {(close) => (
        <div class="stack matrix-help">
          <FillForm close={close} />
          <div class="row">
            <button type="button" class="small" onClick={() => takeLarge(FIRST_RECIPE)}>
              Large matrix
            </button>
            <ExportMenu matrix={matrix} name="matrix" />
          </div>
          {field && (
            <p>
              <Maths text={field.reading} />
            </p>
          )}
          <p>
            A cell takes any expression with <code>+ - * / ^</code> and brackets. Paste a block of cells to
            fill several at once.
          </p>
          {field?.binary && (
            <label class="row">
              <input type="checkbox" checked={hex} onChange={() => matrixSlice.set({ hex: !hex })} />
              Hex input: read bare digits, such as 11, as hex
            </label>
          )}
        </div>
      )}
    </Popover>
  );
}

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useAction } from "../../engine/hooks.ts";
import type { Failure } from "../../engine/protocol.ts";
import { useField } from "../../state/field.ts";
import { MAX_SIDE, type Sheet, sheetOf, withBlock } from "../../state/sheet.ts";
import { Status } from "../Status.tsx";
import type { MatrixGridProps } from "./MatrixGrid.tsx";
import type { Block } from "./selection.ts";

/** Text without any of these is one entry, and goes into the cell as typing would. */
const SEPARATORS = /[\t\n\r;,[]|\d +\d/;

interface Paste {
  onPaste(event: ClipboardEvent): void;
  status: JSX.Element;
}

/** Pastes a block of cells over the grid, from the corner of the selection. */
export function usePaste(props: MatrixGridProps, selected: Block): Paste {
  const action = useAction();
  const field = useField();
  const [partial, setPartial] = useState<{ block: Sheet; result: Sheet }>();
  const latest = useRef(props);
  latest.current = props;
  useLayoutEffect(action.clear, [props.sheet]);

  function place(cells: string[][]): void {
    const { sheet, fixedSize, onChange } = latest.current;
    const block = sheetOf(cells);
    const room = fixedSize
      ? sheet
      : { rows: Math.max(sheet.rows, MAX_SIDE), columns: Math.max(sheet.columns, MAX_SIDE) };
    if (selected.row + block.rows > room.rows || selected.column + block.columns > room.columns) {
      const message = `The ${sizeOf(block)} block does not fit from this cell: the grid holds ${sizeOf(room)}.`;
      throw { code: "limit", message } satisfies Failure;
    }
    const overAll = !fixedSize && selected.rows === sheet.rows && selected.columns === sheet.columns;
    const result = overAll ? block : withBlock(sheet, selected, cells);
    onChange(result);
    // Old entries left around a pasted matrix are easy to overlook.
    const leftovers = !fixedSize && cells.flat().length > 1 && sizeOf(result) !== sizeOf(block);
    setPartial(leftovers ? { block, result } : undefined);
  }

  return {
    onPaste(event) {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (!SEPARATORS.test(text.trim())) return;
      event.preventDefault();
      if (props.onPasteBlock?.(text, selected)) return;
      action.run(async (call) => {
        const [spec = field?.spec, , hex] = props.reading?.asked ?? [];
        if (!spec)
          throw {
            code: "empty",
            message: "Put the field right first: it decides how a block is read.",
          } satisfies Failure;
        place(await call("splitText", text, spec, hex ?? false));
      });
    },
    status: (
      <>
        <Status of={action} />
        {partial?.result === props.sheet && (
          <p class="hint" role="status">
            Pasted {sizeOf(partial.block)} entries, and kept those around them.{" "}
            <button type="button" class="link" onClick={() => props.onChange(partial.block)}>
              Keep only the pasted ones
            </button>
          </p>
        )}
      </>
    ),
  };
}

function sizeOf({ rows, columns }: Pick<Sheet, "rows" | "columns">): string {
  return `${rows} × ${columns}`;
}

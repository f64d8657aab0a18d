import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Choice, PastedBlock } from "#wasm";
import { useAction } from "../../engine/hooks.ts";
import type { Failure } from "../../engine/protocol.ts";
import { notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { MAX_SIDE, type Sheet, sheetOf, withBlock } from "../../state/sheet.ts";
import { awaitsAnswer, Offers } from "../formats/Offers.tsx";
import { Problem, Status } from "../Status.tsx";
import type { MatrixGridProps } from "./MatrixGrid.tsx";
import type { Block } from "./selection.ts";

/** Text without any of these is one entry, and goes into the cell as typing would. */
const SEPARATORS = /[\t\n\r;,&[]|\\\\|\d +\d/;

interface Paste {
  onPaste(event: ClipboardEvent): void;
  status: JSX.Element;
}

/** A text, and what it was pasted over. Another reading of it starts from there again. */
interface Target {
  text: string;
  sheet: Sheet;
  selected: Block;
}

/** The last paste. It is spoken of for as long as the grid holds its `result`. */
interface Outcome extends Pick<PastedBlock, "offers" | "problem"> {
  target: Target;
  answers: Choice[];
  result: Sheet;
  /** The pasted entries alone, where old ones were left around them. */
  alone?: Sheet;
}

/** Pastes a block of cells over the grid, from the corner of the selection. */
export function usePaste(props: MatrixGridProps, selected: Block): Paste {
  const action = useAction();
  const field = useField();
  const [last, setLast] = useState<Outcome>();
  const latest = useRef(props);
  latest.current = props;
  useLayoutEffect(action.clear, [props.sheet]);

  function paste(target: Target, answers: Choice[]): void {
    action.run(async (call) => {
      const [spec = field?.spec, , hex] = props.reading?.asked ?? [];
      if (!spec)
        throw {
          code: "empty",
          message: "Put the field right first: it decides how a block is read.",
        } satisfies Failure;
      const how = { hex: hex ?? false, answers };
      const { cells, ...said } = await call("splitText", spec, target.text, how, notation.value);
      const { sheet, fixedSize, onChange } = latest.current;
      const placed = cells ? place(cells, target, fixedSize) : { result: sheet };
      if (cells) onChange(placed.result);
      setLast({ target, answers, ...said, ...placed });
    });
  }

  const outcome = last?.result === props.sheet ? last : undefined;
  const alone = outcome?.alone;
  return {
    onPaste(event) {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (!SEPARATORS.test(text.trim())) return;
      event.preventDefault();
      setLast(undefined);
      if (!props.onPasteBlock?.(text, selected)) paste({ text, sheet: props.sheet, selected }, []);
    },
    status: (
      <>
        <Status of={action} />
        {outcome && !awaitsAnswer(outcome.offers) && <Problem problem={outcome.problem} />}
        {outcome && <Offers {...outcome} onAnswer={(answers) => paste(outcome.target, answers)} />}
        {alone && (
          <p class="hint" role="status">
            Pasted {sizeOf(alone)} entries, and kept those around them.{" "}
            <button type="button" class="link" onClick={() => props.onChange(alone)}>
              Keep only the pasted ones
            </button>
          </p>
        )}
      </>
    ),
  };
}

function place(
  cells: string[][],
  { sheet, selected }: Target,
  fixedSize?: boolean,
): Pick<Outcome, "result" | "alone"> {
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
  // Old entries left around a pasted matrix are easy to overlook.
  const leftovers = !fixedSize && cells.flat().length > 1 && sizeOf(result) !== sizeOf(block);
  return { result, alone: leftovers ? block : undefined };
}

function sizeOf({ rows, columns }: Pick<Sheet, "rows" | "columns">): string {
  return `${rows} × ${columns}`;
}

import type { JSX } from "preact";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { same } from "../../engine/same.ts";
import { endRun, notation } from "../../state/document.ts";
import { type Follower, useFollowing } from "../../state/following.ts";
import { fitsGrid, type Place, type Sheet, tabulate, withBlock } from "../../state/sheet.ts";
import { VERBATIM } from "../MathInput.tsx";
import { Maths } from "../Maths.tsx";
import { clamp, widest } from "../measure.ts";
import { Rewordings } from "../Rewordings.tsx";
import { GridMessages, placeName } from "./GridMessages.tsx";
import { usePaste } from "./paste.tsx";
import { blockOf, contains, destination, type Selection, within } from "./selection.ts";
import { VirtualGrid } from "./VirtualGrid.tsx";

export interface MatrixGridProps {
  /** The grid's accessible name. */
  label: string;
  sheet: Sheet;
  /** `run` is the same while one cell is typed in: pass it to `slice.set`. A change to a block has none. */
  onChange(sheet: Sheet, run?: string): void;
  /** From `useGridReading`. Without it the cells show just what was typed. */
  reading?: Answer<"readGrid">;
  /** Hears the notation and the letter of what is typed here. */
  onWritten?: Follower;
  /** The size is given, so a paste may not enlarge it. */
  fixedSize?: boolean;
  /** Empty cells are still to be filled in, and are not yet mistakes. */
  allowEmpty?: boolean;
  /** Marks an entry as right or wrong. */
  mark?(row: number, column: number): "good" | "bad" | undefined;
  /** Sees a pasted block first, and returns true if it has dealt with it. */
  onPasteBlock?(text: string, at: Place): boolean;
}

const ORIGIN: Place = { row: 0, column: 0 };

/** A matrix to edit, which behaves like a spreadsheet. */
export function MatrixGrid(props: MatrixGridProps): JSX.Element {
  const { label, sheet, reading, allowEmpty, mark } = props;
  const followNext = useFollowing(reading?.value?.written, props.onWritten);
  const onChange: MatrixGridProps["onChange"] = (...change) => {
    followNext();
    props.onChange(...change);
  };
  const id = useId();
  const [chosen, setChosen] = useState<Selection>({ active: ORIGIN, anchor: ORIGIN });
  const active = within(sheet, chosen.active);
  const block = blockOf(sheet, chosen);
  const several = block.rows * block.columns > 1;
  const paste = usePaste({ ...props, onChange }, block);

  const input = useRef<HTMLInputElement>(null);
  const visit = useRef({ textBefore: "", moving: false, leaving: false }).current;
  useLayoutEffect(() => {
    if (!visit.moving) return;
    input.current?.focus();
    input.current?.select();
    visit.moving = false;
  });

  const textAt = (row: number, column: number): string => sheet.cells[row]?.[column] ?? "";
  const [spec, , hex] = reading?.asked ?? [];
  const inFocus = textAt(active.row, active.column);
  const offer = useEngine(
    "rewordElement",
    spec && inFocus.includes("^") && [spec, inFocus, hex ?? false, notation.value],
  );
  const select = (selection: Selection): void => {
    visit.moving = true;
    setChosen(selection);
  };
  const type = (at: Place, text: string): void =>
    onChange(withBlock(sheet, at, [[text]]), `${id} ${placeName(at)}`);
  const clearBlock = (): void =>
    onChange(
      withBlock(
        sheet,
        block,
        tabulate(block.rows, block.columns, () => ""),
      ),
    );

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, isComposing } = event;
    const box = event.target as HTMLInputElement;
    if (isComposing || key === "Shift") return;
    // After Escape, Tab leaves the grid, which could otherwise take 4,096 presses.
    const leaving = visit.leaving && key === "Tab";
    visit.leaving = key === "Escape";
    const to = leaving ? undefined : destination(event, sheet, active);
    const allText = box.selectionStart === 0 && box.selectionEnd === box.value.length;

    if (to) {
      select({ active: to, anchor: shiftKey && key !== "Tab" && key !== "Enter" ? chosen.anchor : to });
    } else if (key === "Escape") {
      if (box.value !== visit.textBefore) type(active, visit.textBefore);
      select({ active, anchor: active });
    } else if (key === "F2") {
      box.setSelectionRange(box.value.length, box.value.length);
    } else if (several && (key === "Delete" || key === "Backspace")) {
      clearBlock();
    } else if (key === "a" && (event.ctrlKey || event.metaKey) && allText) {
      select({ active, anchor: active, all: true });
    } else {
      return;
    }
    event.preventDefault();
  }

  function onCopy(event: ClipboardEvent): void {
    if (!several) return;
    const lines = tabulate(block.rows, block.columns, (i, j) => textAt(block.row + i, block.column + j));
    event.clipboardData?.setData("text/plain", lines.map((line) => line.join("\t")).join("\n"));
    event.preventDefault();
    if (event.type === "cut") clearBlock();
  }

  /** A cell's reading counts only while the cell still holds the text that was read. */
  const readAt = (row: number, column: number) =>
    reading?.asked?.[1][row]?.[column] === textAt(row, column)
      ? reading.latest?.cells[row]?.[column]
      : undefined;

  function cell(row: number, column: number): JSX.Element {
    const here = { row, column };
    const isActive = same(here, active);
    const text = textAt(row, column);
    const { shown, problem } = readAt(row, column) ?? {};
    const marked = mark?.(row, column);
    const invalid = Boolean(problem) && !(allowEmpty && text.trim() === "");
    return (
      <div class="grid-cell" data-mark={marked} data-selected={several && contains(block, row, column)}>
        <input
          type="text"
          ref={isActive ? input : undefined}
          value={text}
          tabIndex={isActive ? 0 : -1}
          aria-label={placeName(here)}
          title={fitsGrid(sheet) ? undefined : placeName(here)}
          aria-invalid={invalid || marked === "bad"}
          aria-describedby={invalid ? id : undefined}
          enterKeyHint="next"
          {...VERBATIM}
          onMouseDown={(event) => {
            // The first click selects the whole cell, and a second one puts the caret in its text.
            if (event.currentTarget === document.activeElement && !several) return;
            event.preventDefault();
            select({ active: here, anchor: event.shiftKey ? chosen.anchor : here });
          }}
          onMouseEnter={(event) => {
            const dragging = event.buttons === 1 && document.activeElement === input.current;
            if (dragging) select({ active: here, anchor: chosen.anchor });
          }}
          onFocus={(event) => {
            visit.textBefore = text;
            endRun();
            if (visit.moving) return;
            event.currentTarget.select();
            setChosen({ active: here, anchor: here });
          }}
          onInput={(event) => {
            if (several) setChosen({ active: here, anchor: here });
            type(here, event.currentTarget.value);
          }}
          onKeyDown={onKeyDown}
          onCopy={onCopy}
          onCut={onCopy}
          onPaste={paste.onPaste}
        />
        {shown && (
          <span class="grid-shown" aria-hidden="true">
            <span>
              <Maths text={shown} />
            </span>
          </span>
        )}
      </div>
    );
  }

  const read = reading?.latest;
  const needed = useMemo(() => widest(read?.cells.flat().map((entry) => entry.shown) ?? []), [read]);
  return (
    <div class="matrix-grid stack">
      <div aria-busy={reading?.pending}>
        <VirtualGrid
          label={label}
          role="grid"
          rows={sheet.rows}
          columns={sheet.columns}
          cellWidth={Math.max(needed + 1, 2.6)}
          mostLines={4}
          cellHeight={clamp(3.2 - 0.2 * sheet.rows, 2.05, 2.75)}
          active={active}
          cell={cell}
        />
      </div>
      {paste.status}
      <Rewordings offer={offer} onText={(text) => onChange(withBlock(sheet, active, [[text]]))} />
      {reading && (
        <GridMessages
          id={id}
          reading={reading}
          active={active}
          allowEmpty={allowEmpty}
          onGoTo={(place) => select({ active: place, anchor: place })}
        />
      )}
    </div>
  );
}

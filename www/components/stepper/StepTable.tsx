// biome-ignore-all lint/a11y/useSemanticElements: a <table> cannot draw only the cells in view
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and names its active cell
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Job, Row, Table, TableWindow } from "#wasm";
import type { Place } from "../../state/sheet.ts";
import { ARROWS } from "../keys.ts";
import { drawMarkup } from "../Maths.tsx";
import { plainText } from "../markup.ts";
import { clamp, px, range } from "../measure.ts";
import { Scroller } from "../Scroller.tsx";
import { type Box, DRAWN_WHOLE, inView, reveal, type Size, useViewport } from "../viewport.ts";
import { type Geometry, groupStarts } from "./geometry.ts";
import { Headings } from "./Headings.tsx";
import { StepCell } from "./StepCell.tsx";
import { useSlide } from "./slide.ts";
import type { Legend } from "./timeline.ts";
import { mayHaveCell, windowAround } from "./windows.ts";

interface StepTableProps {
  table: Table;
  /** The part of it that was fetched, unless all of it was. */
  window: TableWindow | undefined;
  geometry: Geometry;
  job: Job;
  step: number;
  /** Past this size, with its caption, it scrolls. */
  room: Size;
  legend: Legend;
  selected: Place | undefined;
  isCovered(row: number, column: number): boolean;
  onSelect(place: Place): void;
  onWindow(window: TableWindow | undefined): void;
}

/** One table of a frame. Only the cells in view are drawn. */
export function StepTable(props: StepTableProps): JSX.Element {
  const { table, geometry, job, step, room, legend, selected, isCovered, onSelect } = props;
  const { label, note, noteLine, head, rowHeight, columns, body } = geometry;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const view = useViewport(scroller);
  useSlide(scroller, table, geometry, step);

  const whole = table.rows.length * columns.length <= DRAWN_WHOLE;
  const drawnRows = whole
    ? range(0, table.rows.length)
    : range(...inView(table.rows.length, rowHeight, view.top, view.height));
  const drawnColumns = range(0, columns.length).filter((column) => {
    const { left = 0, width = 0 } = columns[column] ?? {};
    return whole || (left + 2 * width > view.left && left - width < view.left + view.width);
  });

  useLayoutEffect(() => {
    if (view.width > 0) props.onWindow(windowAround(table, drawnRows, drawnColumns));
  });
  const isDrawn = selected && drawnRows.includes(selected.row) && drawnColumns.includes(selected.column);

  /** A cell's box, with the labels and headings that stay in view in front of it. */
  const boxOf = ({ row, column }: Place): Box => {
    const { left = 0, width = 0 } = columns[column] ?? {};
    return { left, top: row * rowHeight, width: label + width, height: head + rowHeight };
  };
  const followed = useRef<Box | undefined>(undefined);
  const stepBefore = useRef(step);
  useLayoutEffect(() => {
    followed.current = undefined;
    if (view.left || view.top) scroller.current?.scrollTo(0, 0);
  }, [job]);
  useLayoutEffect(() => {
    if (!selected || !scroller.current) return;
    // Within a step, the user chose the cell. Between steps, follow the work unless they have scrolled away from it.
    const follows = step === stepBefore.current || !followed.current || overlaps(followed.current, view);
    if (follows && (geometry.width > view.width || geometry.height > view.height))
      reveal(scroller.current, boxOf(selected));
    followed.current = boxOf(selected);
  }, [job, selected?.row, selected?.column]);
  useLayoutEffect(() => {
    stepBefore.current = step;
  });

  function onKeyDown(event: KeyboardEvent): void {
    const [down, right] = ARROWS[event.key] ?? [];
    if (down === undefined || right === undefined || event.altKey) return;
    event.preventDefault();
    if (selected && !isDrawn && scroller.current) reveal(scroller.current, boxOf(selected));
    const row = selected ? clamp(selected.row + down, 0, table.rows.length - 1) : 0;
    const column = selected ? clamp(selected.column + right, 0, columns.length - 1) : 0;
    if (mayHaveCell(table, props.window, { row, column })) onSelect({ row, column });
  }

  const headRows = head / geometry.heading;
  const starts = groupStarts(table);
  const commonWidth = columns[0]?.width ?? 0;
  // A table keeps the room of its largest step, but what it no longer fills must not be scrolled into.
  const width = clamp(
    room.width,
    label + body + (table.rows.some((row) => row.note) ? note : 0),
    geometry.width,
  );
  const height = clamp(
    room.height - geometry.caption,
    head + table.rows.length * rowHeight,
    geometry.height - geometry.caption,
  );

  const cellsOf = ({ cells }: Row, row: number): JSX.Element[] =>
    drawnColumns.flatMap((column, i) => {
      const [cell, at] = [cells[column], columns[column]];
      if (!cell || !at) return [];
      const isSelected = selected?.row === row && selected.column === column;
      const previous = i > 0 ? columns[column - 1] : undefined;
      const gap = at.left - (previous ? previous.left + previous.width : 0);
      return (
        <StepCell
          key={column}
          cell={cell}
          column={column}
          style={at.width !== commonWidth || gap ? `width:${at.width}px;margin-left:${gap}px` : undefined}
          meaning={cell.role && legend[cell.role]}
          covered={isCovered(row, column)}
          selectedId={isSelected ? id : undefined}
        />
      );
    });

  return (
    <Scroller
      view={scroller}
      class="step-table"
      role="grid"
      tabIndex={0}
      aria-label={plainText(table.caption ?? "This step")}
      aria-readonly="true"
      aria-rowcount={headRows + table.rows.length}
      aria-colcount={columns.length + 2}
      aria-activedescendant={isDrawn ? id : undefined}
      style={{
        maxHeight: px(room.height - geometry.caption),
        "--stuck-top": px(head),
        "--stuck-left": px(label),
        "--label": px(label),
        "--row": px(rowHeight),
        "--note-line": px(noteLine),
        "--column": px(commonWidth),
      }}
      onKeyDown={onKeyDown}
      // A click on a cell leaves the focus where it is, so that the arrow keys still drive the steps.
      onMouseDown={(event) => placeOf(event) && event.preventDefault()}
      onClick={(event) => {
        const place = placeOf(event);
        if (place) onSelect(place);
      }}
    >
      <div style={{ width: px(width), height: px(height) }}>
        <Headings table={table} geometry={geometry} drawnColumns={drawnColumns} />
        {starts.slice(1).map((start) => {
          const [before, after] = [columns[start - 1], columns[start]];
          if (!before || !after) return null;
          const left = label + (before.left + before.width + after.left) / 2;
          const height = table.rows.filter(({ cells }) => cells.length > 0).length * rowHeight;
          return (
            <div
              key={start}
              class="step-rule"
              style={{ left: px(left), top: px(head), height: px(height) }}
            />
          );
        })}
        {drawnRows.map((index) => {
          const row = table.rows[index];
          if (!row) return null;
          // A row that is still to come is only an outline.
          const isBlank = !row.label && !row.note && row.cells.length === 0;
          return (
            <div
              key={index}
              class="step-row"
              role="row"
              aria-hidden={isBlank || undefined}
              aria-rowindex={headRows + index + 1}
              style={{ top: px(head + index * rowHeight) }}
            >
              {row.label && (
                <div class="step-label" role="rowheader" aria-colindex={1}>
                  <span>{drawMarkup(row.label)}</span>
                </div>
              )}
              <div
                class="step-cells"
                data-row={index}
                data-empty={row.cells.length === 0 || undefined}
                style={{ width: px(body) }}
              >
                {cellsOf(row, index)}
              </div>
              {row.note && (
                <div
                  class="step-note"
                  role="gridcell"
                  aria-colindex={columns.length + 2}
                  data-below={noteLine > 0 || undefined}
                  style={
                    noteLine
                      ? { left: 0, width: px(view.width) }
                      : { left: px(label + body), width: px(note) }
                  }
                >
                  <span title={plainText(row.note)}>{drawMarkup(row.note)}</span>
                </div>
              )}
            </div>
          );
        })}
      </div>
    </Scroller>
  );
}

/** The cell under the pointer, if any. */
function placeOf({ target }: MouseEvent): Place | undefined {
  const cell = (target as Element).closest<HTMLElement>(".step-cell");
  if (!cell) return undefined;
  return { row: Number(cell.parentElement?.dataset.row), column: Number(cell.ariaColIndex) - 2 };
}

function overlaps(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}

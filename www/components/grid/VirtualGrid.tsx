// biome-ignore-all lint/a11y/useSemanticElements: a <table> cannot draw only the cells in view
// biome-ignore-all lint/a11y/useFocusableInteractive: what is inside a cell takes the focus
// biome-ignore-all lint/a11y/useAriaPropsSupportedByRole: the roles are chosen at run time, and all support them
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Place } from "../../state/sheet.ts";
import { clamp, px, range } from "../measure.ts";
import { Scroller } from "../Scroller.tsx";
import { DRAWN_WHOLE, fontSizeOf, inView, reveal, type Size, useViewport } from "../viewport.ts";
import "./grid.css";

const MIN_FONT = 12;
const MAX_FONT = 16;
/** Cells stretch no further than this, in ems, unless their text needs it. */
const MAX_STRETCH = 7;
/** In ems. An entry past the first width is broken if two lines let all columns fit, and past the second anyway. */
const LONG = 10;
const VERY_LONG = 22;
/** It takes no more lines than this, unless the view itself is too narrow. */
const FEW_LINES = 4;
const LINE_HEIGHT = 1.25;
/** Lines end raggedly, and so hold this much less than their width, in ems. */
const RAGGED = 2.5;

interface VirtualGridProps {
  label: string;
  role: "grid" | "table";
  rows: number;
  columns: number;
  /** The width that a cell needs, and its height, in ems. Cells stretch to fill the width that there is. */
  cellWidth: number;
  cellHeight: number;
  /** An entry that needs more lines than this is cut short. */
  mostLines?: number;
  /** This cell is scrolled to, and stays drawn when out of view, so that it keeps the focus. */
  active?: Place;
  cell(row: number, column: number): ComponentChildren;
  /** Hears which cells are drawn, each range from its first index up to its end. */
  onView?(rows: [number, number], columns: [number, number]): void;
}

/** Cells of one size, of which only those in view are drawn. Its text shrinks a little before it scrolls. */
export function VirtualGrid(props: VirtualGridProps): JSX.Element {
  const { label, role, rows, columns, active, cell } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const view = useViewport(scroller);

  // A presentation enlarges the rem.
  const scale = useMemo(() => fontSizeOf(document.documentElement) / 16, [view.width]);
  const { font, width, height, lines } = cellSize(props, view.width, scale);
  const whole = rows * columns <= DRAWN_WHOLE;
  const rowRange: [number, number] = whole ? [0, rows] : inView(rows, height, view.top, view.height);
  const columnRange: [number, number] = whole ? [0, columns] : inView(columns, width, view.left, view.width);
  const drawnColumns = including(range(...columnRange), active?.column);
  useLayoutEffect(() => {
    props.onView?.(rowRange, columnRange);
  }, [...rowRange, ...columnRange]);

  useLayoutEffect(() => {
    if (!active || !scroller.current) return;
    reveal(scroller.current, { left: active.column * width, top: active.row * height, width, height });
  }, [active?.row, active?.column]);

  const scrolls = columns * width > view.width || rows * height > view.height;
  return (
    <Scroller
      view={scroller}
      class="virtual-grid"
      role={role}
      aria-label={label}
      aria-rowcount={rows}
      aria-colcount={columns}
      tabIndex={role === "table" && scrolls ? 0 : undefined}
    >
      <div
        data-broken={lines > 1 || undefined}
        style={{
          width: px(columns * width),
          height: px(rows * height),
          fontSize: px(font),
          "--lines": lines,
        }}
      >
        {including(range(...rowRange), active?.row).map((row) => (
          <div
            key={row}
            role="row"
            aria-rowindex={row + 1}
            style={{ top: `${row * height}px`, height: `${height}px` }}
          >
            {drawnColumns.map((column) => (
              <div
                key={column}
                role={role === "grid" ? "gridcell" : "cell"}
                aria-colindex={column + 1}
                style={{ left: `${column * width}px`, width: `${width}px` }}
              >
                {cell(row, column)}
              </div>
            ))}
          </div>
        ))}
      </div>
    </Scroller>
  );
}

/** In pixels, for a view of this width. */
function cellSize(
  { columns, cellWidth, cellHeight, mostLines = Number.POSITIVE_INFINITY }: VirtualGridProps,
  room: number,
  scale: number,
): Size & { font: number; lines: number } {
  const font = clamp(room / (columns * cellWidth), MIN_FONT * scale, MAX_FONT * scale);
  const share = room / columns / font;
  const unbroken = cellWidth / 2 + RAGGED <= share ? LONG : VERY_LONG;
  const breaks = room > 0 && cellWidth > Math.max(share, unbroken);
  const ems = breaks
    ? clamp(cellWidth / FEW_LINES + RAGGED, share, room / font)
    : Math.max(cellWidth, Math.min(share, MAX_STRETCH));
  const lines = breaks ? clamp(Math.ceil(cellWidth / (ems - RAGGED) - 0.01), 2, mostLines) : 1;
  const height = cellHeight * Math.max(font, 14 * scale) + (lines - 1) * LINE_HEIGHT * font;
  return { font, width: Math.floor(ems * font), height: Math.round(height), lines };
}

function including(indices: number[], kept: number | undefined): number[] {
  return kept === undefined || indices.includes(kept) ? indices : [...indices, kept].sort((a, b) => a - b);
}

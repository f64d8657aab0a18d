import type { Cell, Table } from "#wasm";
import { clamp, emWidth, sum, widest } from "../measure.ts";
import type { Size } from "../viewport.ts";

const MIN_FONT = 14;
/** Rather than set text smaller than this, tables give up their air. */
const LEAST_AIRY_FONT = 18;

/** In ems. A tall row has room for the struck-out value above its entry. */
interface Spacing {
  tallRow: number;
  row: number;
  padding: number;
  leastWidth: number;
  notesBelow?: boolean;
}
const AIRY: Spacing = { tallRow: 2.3, row: 2.3, padding: 1, leastWidth: 2.8 };
/** For tables that scroll sideways whatever is done, as on a phone, and so may as well be easy to touch. */
const NARROW: Spacing = { tallRow: 2.75, row: 2, padding: 0.75, leastWidth: 2.2 };
/** The same, with each row's operation under it, where it can be seen without scrolling. */
const STACKED: Spacing = { ...NARROW, tallRow: 2.3, notesBelow: true };
const TIGHT: Spacing = { tallRow: 2.1, row: 1.45, padding: 0.75, leastWidth: 1.5 };
const STACKED_TIGHT: Spacing = { ...STACKED, tallRow: TIGHT.tallRow };

/** On a stage narrower than this, in pixels, the notes would be out of sight beside the rows. */
const PHONE_WIDTH = 480;

/** Columns no wider than this all take one width, as a matrix's should. */
const UNIFORM_UP_TO = 5;
/** Widths are multiples of this. Their sums are then exact, in floating point and in the browser's layout. */
const GRAIN = 1 / 64;
const GROUP_GAP = 35 * GRAIN;
/** Room that is kept for row operations, so that the table stays put when they appear. */
const NOTE_WIDTH = { min: 10, max: 19 };
export const TABLE_GAP = { width: 28, height: 10 };

/** The room that a table needs, in ems: the most that it has needed in any step so far, so that it keeps still. */
export interface Extent {
  columns: Map<number, number>;
  widestCell: number;
  tall: boolean;
  label: number;
  heading: number;
  note: number;
  body: Map<Spacing, number>;
  rows: number;
}

/** Where a table's parts stand, in pixels. */
export interface Geometry extends Size {
  label: number;
  /** The width of the notes beside the rows, or the height of each under its row. The other is 0. */
  note: number;
  noteLine: number;
  caption: number;
  /** The height of one line of headings, and of them all. */
  heading: number;
  head: number;
  rowHeight: number;
  /** Each column, from the left of the first. */
  columns: { left: number; width: number }[];
  body: number;
}

export function emptyExtent(): Extent {
  return {
    columns: new Map(),
    widestCell: 0,
    tall: false,
    label: 0,
    heading: 0,
    note: 0,
    body: new Map(),
    rows: 0,
  };
}

export function stretch(extent: Extent, table: Table): void {
  table.columns.forEach(({ id, label }, column) => {
    const cells = table.rows.map((row) => row.cells[column]);
    const width = Math.max(extent.columns.get(id) ?? 0, 0.8 * emWidth(label ?? ""), cellsWidth(cells));
    extent.columns.set(id, width);
    extent.widestCell = Math.max(extent.widestCell, width);
  });
  extent.tall ||= table.rows.some(({ cells }) =>
    cells.some((cell) => cell.before || cell.unwritten || cell.locations),
  );
  extent.label = Math.max(extent.label, widest(table.rows.map((row) => row.label)));
  if (table.groups.length > 1) extent.heading = Math.max(extent.heading, widest([table.groups[0]?.label]));
  extent.note = Math.max(extent.note, widest(table.rows.map((row) => row.note)));
  extent.rows = Math.max(extent.rows, table.rows.length);
  for (const spacing of [AIRY, STACKED, STACKED_TIGHT, NARROW, TIGHT]) {
    extent.body.set(
      spacing,
      Math.max(extent.body.get(spacing) ?? 0, bodyWidth(columnsOf(table, extent, spacing))),
    );
  }
}

function cellsWidth(cells: (Cell | undefined)[]): number {
  if (cells.some((cell) => cell?.locations))
    return Math.max(...cells.map((cell) => storageWidth(cell?.locations)));
  return Math.max(widest(cells.map((cell) => cell?.text)), 0.62 * widest(cells.map((cell) => cell?.before)));
}

function storageWidth(locations: string[] = []): number {
  const digits = Math.max(0, ...locations.map((text) => text.length));
  return locations.length * (0.56 * digits + 0.75) - 0.25;
}

function columnsOf(table: Table, extent: Extent, { padding, leastWidth }: Spacing): Geometry["columns"] {
  const uniform = extent.widestCell <= UNIFORM_UP_TO || table.columns.every(({ label }) => !label);
  const starts = groupStarts(table);
  let right = 0;
  return table.columns.map(({ id }, column) => {
    const needed = (uniform ? extent.widestCell : (extent.columns.get(id) ?? 0)) + padding;
    const width = Math.ceil(Math.max(leastWidth, needed) / GRAIN) * GRAIN;
    const left = right + (column > 0 && starts.includes(column) ? GROUP_GAP : 0);
    right = left + width;
    return { left, width };
  });
}

function bodyWidth(columns: Geometry["columns"]): number {
  const { left = 0, width = 0 } = columns.at(-1) ?? {};
  return left + width;
}

/** The index of each group's first column. */
export function groupStarts({ groups }: Table): number[] {
  return groups.map((_, index) => sum(groups.slice(0, index), ({ span }) => span));
}

/** The sizes of labels and of notes. They shrink with the entries, but stay legible. */
export function lesserFonts(font: number): { small: number; note: number } {
  return { small: Math.max(0.6 * font, 11.5), note: Math.max(0.76 * font, 13) };
}

function geometryOf(table: Table, extent: Extent, font: number, spacing: Spacing, alone: boolean): Geometry {
  const { small, note: noteFont } = lesserFonts(font);
  const columns = columnsOf(table, extent, spacing).map(({ left, width }) => ({
    left: left * font,
    width: width * font,
  }));
  // The first of several headings spills to the left, where it needs room even over a single column.
  const spill = extent.heading * small - (columns[0]?.width ?? 0);
  const label = extent.label && Math.ceil(Math.max((extent.label + 0.9) * small, spill));
  const hasNotes =
    extent.note > 0 || (alone && extent.label > 0 && table.columns.every((column) => !column.label));
  const noteLine = hasNotes && alone && extent.label && spacing.notesBelow ? Math.ceil(1.35 * noteFont) : 0;
  const note =
    hasNotes && !noteLine
      ? Math.ceil((clamp(extent.note, alone ? NOTE_WIDTH.min : 0, NOTE_WIDTH.max) + 1.2) * noteFont)
      : 0;
  const caption = table.caption ? Math.ceil(1.7 * noteFont) : 0;
  const heading = Math.ceil(1.6 * small);
  const head =
    heading * (Number(table.groups.length > 0) + Number(table.columns.some((column) => column.label)));
  const rowHeight = Math.round((extent.tall || alone ? spacing.tallRow : spacing.row) * font) + noteLine;

  const { picture } = table;
  const zoom = picture ? Math.min((22 * font) / picture.width, (10 * font) / picture.height) : 0;
  const body = picture ? Math.ceil(zoom * picture.width) : bodyWidth(columns);
  const width = picture ? body : label + Math.ceil((extent.body.get(spacing) ?? 0) * font) + note;
  const height = caption + (picture ? zoom * picture.height : head + extent.rows * rowHeight);
  const captionWidth = label + widest([table.caption]) * noteFont;
  return {
    label,
    note,
    noteLine,
    caption,
    heading,
    head,
    rowHeight,
    columns,
    body,
    width: Math.max(width, captionWidth),
    height,
  };
}

interface Measured {
  table: Table;
  extent: Extent;
}

export interface Arrangement {
  font: number;
  geometries: Geometry[];
}

/** The largest text at which the tables, set side by side and wrapping, fit the stage. Failing that, they scroll. */
export function arrange(tables: Measured[], stage: Size): Arrangement {
  const at = (font: number, spacing: Spacing): Arrangement => ({
    font,
    geometries: tables.map(({ table, extent }) => {
      const geometry = geometryOf(table, extent, font, spacing, tables.length === 1);
      // Notes under the rows, and the last heading, can be wider than the entries.
      return geometry.noteLine ? { ...geometry, width: Math.max(geometry.width, stage.width) } : geometry;
    }),
  });
  const largest = Math.round(clamp(stage.width / 36, LEAST_AIRY_FONT, 56));
  for (const [spacing, leastFont] of [
    [AIRY, LEAST_AIRY_FONT],
    [TIGHT, MIN_FONT],
  ] as const) {
    if (!fits(at(leastFont, spacing).geometries, stage)) continue;
    for (let font = largest; font >= leastFont; font--) {
      const arrangement = at(font, spacing);
      if (fits(arrangement.geometries, stage)) return arrangement;
    }
  }
  const fitsInHeight = ({ geometries }: Arrangement): boolean =>
    fits(
      geometries.map(({ width, height }) => ({ width: Math.min(width, stage.width), height })),
      stage,
    );
  const choices = [STACKED, STACKED_TIGHT, NARROW].map((spacing) => at(MIN_FONT, spacing));
  return choices.find(fitsInHeight) ?? at(MIN_FONT, TIGHT);
}

/** The height that the tables need in text of this size. Whatever the stage has beyond that, it can spare. */
export function leastHeight(tables: Measured[], width: number, font: number): number {
  const spacing = width < PHONE_WIDTH ? STACKED : TIGHT;
  const sizes = tables.map(({ table, extent }) =>
    geometryOf(table, extent, Math.max(Math.floor(font), MIN_FONT), spacing, tables.length === 1),
  );
  return Math.ceil(heightOf(sizes, width));
}

function fits(boxes: Size[], stage: Size): boolean {
  return boxes.every(({ width }) => width <= stage.width) && heightOf(boxes, stage.width) <= stage.height;
}

/** Of boxes that stand side by side, and wrap at this width. */
function heightOf(boxes: Size[], room: number): number {
  let [left, top, bottom] = [0, 0, 0];
  for (const { width, height } of boxes) {
    if (left > 0 && left + width > room) [left, top] = [0, bottom + TABLE_GAP.height];
    left += width + TABLE_GAP.width;
    bottom = Math.max(bottom, top + height);
  }
  return bottom;
}

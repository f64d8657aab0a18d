import type { Markup, TextRun } from "#wasm";

/** Sizes relative to the text around, as Maths.css sets them. */
const MATH_SIZE = 1.12;
const SCRIPT_SIZE = 0.7;
/** The font of prose is wider than that of mathematics. */
const PROSE_WIDTH = 1.16;

/**
 * About how many ems the markup takes. Tables are laid out from this, not from the DOM,
 * so that they can be placed, fitted and animated without drawing the cells that are out of view.
 */
export function emWidth(markup: Markup): number {
  if (typeof markup === "string") return PROSE_WIDTH * textWidth(markup);
  return Array.isArray(markup) ? sum(markup, emWidth) : MATH_SIZE * sum(markup.math, runWidth);
}

export function widest(texts: readonly (Markup | undefined)[]): number {
  return texts.reduce<number>((most, text) => Math.max(most, emWidth(text ?? "")), 0);
}

function runWidth(run: TextRun): number {
  if (typeof run === "string") return textWidth(run);
  if ("upright" in run) return textWidth(run.upright);
  return SCRIPT_SIZE * sum("sup" in run ? run.sup : run.sub, runWidth);
}

/** The same few runs fill a table step after step, and a frame can hold thousands. */
const knownWidths = new Map<string, number>();

function textWidth(text: string): number {
  if (knownWidths.size > 20_000) knownWidths.clear();
  const width = knownWidths.get(text) ?? sum(text, glyphWidth);
  knownWidths.set(text, width);
  return width;
}

function glyphWidth(glyph: string): number {
  if (" ,.;:·|'ijl".includes(glyph)) return 0.26;
  if ("()[]frt".includes(glyph)) return 0.36;
  if (/[mwMW]/.test(glyph)) return 0.82;
  if (/[\da-zα-ω]/.test(glyph)) return 0.5;
  return /[-A-Z+−=×<>]/.test(glyph) ? 0.72 : 0.95;
}

export function sum<T>(items: Iterable<T>, size: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += size(item);
  return total;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** The whole numbers from `start` up to, but not including, `end`. */
export function range(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, i) => start + i);
}

export function px(pixels: number): string {
  return `${pixels}px`;
}

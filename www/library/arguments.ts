// JavaScript callers can pass anything, and the boundary would coerce it without a word: 1.5 to 1,
// "false" to true. So every argument is checked here before it crosses.

import type { GivenPolynomial } from "#wasm";
import { engine } from "./engine.ts";
import { failure, invalid, type Place } from "./errors.ts";
import { isRow } from "./typed-arrays.ts";

/** Those of the highest degree over any field. The engine then applies the field's own limit. */
const MOST_COEFFICIENTS = 20_001;

export function plainText(value: unknown, subject: string): string {
  if (typeof value !== "string") throw invalid(subject, "a string", value);
  // The boundary would copy it first.
  engine().checkLength(value.length);
  return value;
}

/** A string as it is, or a whole number in decimal. */
export function entryText(value: unknown, subject: string): string {
  if (!isEntry(value)) throw notAnEntry(value, subject);
  return plainText(String(value), subject);
}

export function entryList(value: unknown, subject: string): string[] {
  return itemsOf(value, subject, "an array").map((item) =>
    entryText(item, `Each entry of ${subject.toLowerCase()}`),
  );
}

/** A polynomial's text, or its coefficients as one string with a NUL between each two. */
export function givenPolynomial(f: unknown): GivenPolynomial {
  if (!Array.isArray(f)) return entryText(f, "The polynomial");
  if (f.length > MOST_COEFFICIENTS) {
    throw failure(
      "limit",
      `A polynomial can have at most ${MOST_COEFFICIENTS} coefficients, not ${f.length}.`,
    );
  }
  const subject = "Each entry of the polynomial";
  let length = 0;
  for (const entry of f) {
    if (!isEntry(entry)) throw notAnEntry(entry, subject);
    if (typeof entry !== "string") continue;
    if (entry.includes("\0")) throw invalid(subject, "text with no NUL character", entry);
    length += entry.length;
  }
  engine().checkLength(length);
  return { coefficients: f.length === 0 ? "0" : f.join("\0") };
}

/** Text, or a file's bytes. */
export function isContent(value: unknown): value is string | Uint8Array {
  return typeof value === "string" || value instanceof Uint8Array;
}

/**
 * The text of every cell.
 * @param numbersInHex writes numbers as `0x…`, for when the engine might read bare digits as hexadecimal
 */
export function rowsText(rows: unknown, numbersInHex: boolean): string[][] {
  let length = 0;
  const texts = itemsOf(rows, "A matrix", "text, a Uint8Array or an array of rows").map((cells, i) => {
    const row = i + 1;
    return itemsOf(cells, `Row ${row}`, "an array of entries", { row }).map((cell, j) => {
      const column = j + 1;
      if (!isEntry(cell)) {
        throw notAnEntry(cell, `The entry in row ${row}, column ${column}`, { row, column });
      }
      const text = typeof cell === "string" || !numbersInHex ? String(cell) : hexText(cell);
      length += text.length;
      return text;
    });
  });
  engine().checkLength(length);
  return texts;
}

/** A size or a degree. The engine applies its own, far lower, limit. */
export function count(value: unknown, subject: string): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= 1) return Math.min(value, 2 ** 32 - 1);
  throw invalid(subject, "a positive whole number", value);
}

function itemsOf(value: unknown, subject: string, expected: string, place?: Place): unknown[] {
  // Only a row may be a typed array: as a whole matrix, one would have no shape.
  if (!isRow(value) || !(place || Array.isArray(value))) throw invalid(subject, expected, value, place);
  engine().checkSide(value.length);
  // This fills the holes that `map` would skip.
  return Array.from<unknown>(value);
}

function hexText(value: number | bigint): string {
  return value < 0 ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`;
}

function isEntry(value: unknown): value is string | number | bigint {
  return typeof value === "string" || typeof value === "bigint" || Number.isSafeInteger(value);
}

function notAnEntry(value: unknown, subject: string, place?: Place): Error {
  const expected = Number.isInteger(value)
    ? "a string or a bigint from 2^53 on, where numbers lose digits"
    : "a string, a whole number or a bigint";
  return invalid(subject, expected, value, place);
}

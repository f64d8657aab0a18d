// Whole numbers cross into the engine as one typed array of codes. As text, each would cost a hundred times more.
import { failure, invalid } from "./errors.ts";
import type { Codes, NumberArray } from "./types.ts";

/** How a ring reads whole numbers. */
export interface Numbering {
  /** How many elements it has. */
  size: bigint;
  /** Whether any whole number stands for its residue. */
  reduces: boolean;
}

const UNSIGNED = [Uint8Array, Uint16Array, Uint32Array, BigUint64Array];

export function isNumberArray(value: unknown): value is NumberArray {
  return ArrayBuffer.isView(value) && "length" in value;
}

/** An argument of `fromCodes`, as a type that the engine takes. It checks those that are unsigned already. */
export function unsignedCodes(numbers: NumberArray, columns: number, size: bigint): Codes {
  if (UNSIGNED.some((type) => numbers instanceof type)) return numbers as Codes;
  const codes = blankCodes(size, numbers.length);
  const done = copyCodes(numbers, codes, 0, { size, reduces: false });
  const entry = numbers[done];
  if (entry === undefined) return codes;
  const place = { row: Math.floor(done / columns) + 1, column: (done % columns) + 1 };
  const subject = `The code in row ${place.row}, column ${place.column}`;
  if (!isWhole(entry)) throw invalid(subject, "a whole number below 2^53, or a bigint", entry, place);
  throw failure("out-of-range", `${subject} is ${entry}, but codes run from 0 to ${size - 1n}.`, place);
}

/** The codes of rows of one length that hold only whole numbers. Anything else is left to be read as text. */
export function codesOfRows(rows: unknown[], columns: number, numbering: Numbering): Codes | undefined {
  // Not `every`, which skips holes.
  if (rows.findIndex((row) => !isRow(row) || row.length !== columns || !isWhole(row[0])) >= 0)
    return undefined;
  const codes = blankCodes(numbering.size, rows.length * columns);
  const copied = (row: unknown, i: number) =>
    isRow(row) && copyCodes(row, codes, i * columns, numbering) === columns;
  return rows.every(copied) ? codes : undefined;
}

export function isRow(value: unknown): value is unknown[] | NumberArray {
  return Array.isArray(value) || isNumberArray(value);
}

function isWhole(value: unknown): value is number | bigint {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}

function blankCodes(size: bigint, length: number): Codes {
  const fitting = UNSIGNED.find((type) => size <= 256n ** BigInt(type.BYTES_PER_ELEMENT));
  return new (fitting ?? BigUint64Array)(length);
}

/** Copies entries as far as the first that has no code in a word, and says how many that were. */
function copyCodes(entries: ArrayLike<unknown>, codes: Codes, start: number, numbering: Numbering): number {
  const size = Number(numbering.size);
  const narrow = codes instanceof BigUint64Array ? undefined : codes;
  for (let j = 0; j < entries.length; j++) {
    const entry = entries[j];
    if (!isWhole(entry)) return j;
    if (narrow && typeof entry === "number") {
      const isCode = entry >= 0 && entry < size;
      if (!isCode && !numbering.reduces) return j;
      narrow[start + j] = isCode ? entry : ((entry % size) + size) % size;
    } else {
      const code = wideCode(BigInt(entry), numbering);
      if (code === undefined) return j;
      codes[start + j] = narrow ? Number(code) : code;
    }
  }
  return entries.length;
}

function wideCode(entry: bigint, { size, reduces }: Numbering): bigint | undefined {
  const code = entry >= 0n && entry < size ? entry : reduces ? ((entry % size) + size) % size : undefined;
  return code !== undefined && code === BigInt.asUintN(64, code) ? code : undefined;
}

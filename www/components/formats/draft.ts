import { signal } from "@preact/signals";
import type { HowToRead, Notation } from "#wasm";
import type { FieldChoice } from "../../state/field.ts";
import type { Follower } from "../../state/following.ts";
import { MAX_SIDE } from "../../state/sheet.ts";

/** What is in the dialog, and not yet in the document. */
export interface Draft {
  /** Of a file, or of a paste too long to edit. Text in the box has none. */
  name?: string;
  content: string | Uint8Array;
  /** Why a file could not be opened. */
  problem?: string;
}

/** Where a matrix goes once the user accepts it. `field` is the one to switch to, in the same step of Undo. */
export interface Receiver {
  /** Whether bare digits are hex, to begin with. */
  hex: boolean;
  /** That of the preview. */
  notation: Notation;
  onWritten: Follower;
  onCells(cells: string[][], hex: boolean, field?: FieldChoice): void;
  /** For the augmented matrix of equations, whose last column has no unknown. Without it, they are just cells. */
  onSystem?(cells: string[][], unknowns: string[], hex: boolean, field?: FieldChoice): void;
  /** For a matrix too large for a grid. Without it, such a matrix is refused. */
  onLarge?(source: { name: string; content: Draft["content"] } & HowToRead, field?: FieldChoice): void;
}

const MOST_MIB = 128;
/** A text box is slow to lay out more. */
const MOST_EDITED = 200_000;
/** Brackets, a name or a word: more than cells, so that there is a reading to check. */
const MORE_THAN_CELLS = /[[{=≡:\\|#%]|\p{L}{2}/u;

/** The dialog is open while there is one. */
export const draft = signal<Draft | undefined>(undefined);

export function isLong(text: string): boolean {
  return text.length > MOST_EDITED;
}

export function draftText(content: string): void {
  draft.value = isLong(content) ? { name: "Pasted text", content } : { content };
}

export async function draftFile(file: File): Promise<void> {
  const refuse = (cause: string): Draft => ({ content: "", problem: `The file “${file.name}” ${cause}` });
  draft.value =
    file.size > MOST_MIB << 20
      ? refuse(`is larger than the limit of ${MOST_MIB} MiB.`)
      : await file.arrayBuffer().then(
          (bytes) => ({ name: file.name, content: new Uint8Array(bytes) }),
          () => refuse("cannot be opened."),
        );
}

/** For a grid's `onPasteBlock`: opens the dialog, unless the text is a small block of plain cells. */
export function offerText(text: string): boolean {
  const rows = isLong(text) ? undefined : text.trim().split(/\r\n?|\n/);
  const small =
    rows && rows.length <= MAX_SIDE && rows.every((row) => row.split(/[\t,;]|\b +\b/).length <= MAX_SIDE);
  if (small && !MORE_THAN_CELLS.test(text.replace(/0x[\da-f]+/gi, ""))) return false;
  draftText(text);
  return true;
}

import { plainText } from "../components/markup.ts";
import { entryText, isContent } from "./arguments.ts";
import { engine } from "./engine.ts";
import { failure, invalid } from "./errors.ts";
import { Matrix } from "./matrix.ts";
import type { Entry, GaloisError } from "./types.ts";

export interface DeckRun {
  /** Each deck's first line, its matrix if it could be read, and why it has no inverse if it has none. */
  decks: { card: number; matrix: Matrix | null; error: GaloisError | null }[];
  /** What the run punches: each inverse, or a card that says why there is none. */
  cards: string;
}

/** Inverts each of a run of 1963 card decks. A deck does not state the t of GF(p^t), so the caller does. */
export function invertDecks(source: string | Uint8Array, t: Entry): DeckRun {
  if (!isContent(source)) throw invalid("The decks", "text or a Uint8Array", source);
  const { decks, cards } = engine().invertDecks(source, entryText(t, "t"));
  return {
    cards,
    decks: decks.map(({ card, matrix, problem }) => ({
      card,
      matrix: matrix ? new Matrix(matrix) : null,
      error: problem ? failure(problem.code, plainText(problem.message)) : null,
    })),
  };
}

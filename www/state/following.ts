import { useLayoutEffect, useRef } from "preact/hooks";
import type { Written } from "#wasm";
import { same } from "../engine/same.ts";
import { type Doc, doc, move } from "./document.ts";

/** Shows elements as the user has just written them: with their letter, and until they pick a notation, in theirs. */
export function follow({ notation, letter }: Written): void {
  const before = doc.peek();
  const after: Doc = {
    ...before,
    letter: letter ?? before.letter,
    notation: (!before.notationPicked && notation) || before.notation,
  };
  // It belongs to the edit that caused it, and is undone with that.
  if (!same(before, after)) move(after);
}

/**
 * Follows an input's next reading once the function that this returns is called, which is for when the user changes
 * that input. Work that is merely opened is not followed, and so looks as it did when it was saved.
 */
export function useFollowing(reading: { written: Written } | undefined): () => void {
  const isDue = useRef(false);
  useLayoutEffect(() => {
    if (!reading || !isDue.current) return;
    isDue.current = false;
    follow(reading.written);
  }, [reading]);
  return () => {
    isDue.current = true;
  };
}

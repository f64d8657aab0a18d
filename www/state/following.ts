import { useLayoutEffect, useRef } from "preact/hooks";
import type { FieldSpec, LineKind, Written } from "#wasm";
import { useEngine } from "../engine/hooks.ts";
import { same } from "../engine/same.ts";
import { type Doc, doc, move } from "./document.ts";

export type Follower = (written: Written) => void;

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

/** For a second operand, whose 2 or x + 1 says little of how the user writes. Hex, powers and a letter still count. */
export function followSecond({ notation, letter }: Written): void {
  follow({ letter, notation: notation === "hex" || notation === "power" ? notation : undefined });
}

/**
 * Follows an input's next reading once the function that this returns is called, which is for when the user changes
 * that input. Work that is merely opened is not followed, and so looks as it did when it was saved.
 */
export function useFollowing(written: Written | undefined, follower: Follower | undefined): () => void {
  const isDue = useRef(false);
  useLayoutEffect(() => {
    if (!written || !isDue.current) return;
    isDue.current = false;
    follower?.(written);
  }, [written]);
  return () => {
    isDue.current = true;
  };
}

/** The same for a line that holds several elements. */
export function useFollowingLine(
  field: FieldSpec | undefined,
  text: string,
  kind: LineKind,
  follower: Follower,
): () => void {
  return useFollowing(useEngine("howWritten", field && [field, text, kind]).value, follower);
}

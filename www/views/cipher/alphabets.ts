import type { AlphabetSpec, Notation } from "#wasm";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { type CipherState, cipherSlice } from "./slice.ts";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** Links name these, so their symbols never change. The space is last, which makes it 0 when A = 1. */
export const ALPHABETS = [
  { value: "26", label: "A–Z, modulo 26", symbols: LETTERS, galois: false },
  { value: "27", label: "A–Z and space, modulo 27", symbols: `${LETTERS} `, galois: false },
  { value: "gf27", label: "A–Z and space, GF(3³)", symbols: `${LETTERS} `, galois: true },
  { value: "gf29", label: "A–Z . ? and space, GF(29)", symbols: `${LETTERS}.? `, galois: true },
  { value: "bytes", label: "Any text, as bytes in GF(2⁸)", symbols: undefined, galois: true },
  { value: "own", label: "Your own", symbols: undefined, galois: false },
] as const;

/** Bytes start as AES has them, with a padding that decrypting removes. */
export const BYTES: Partial<CipherState> = {
  alphabet: "bytes",
  modulus: "0x11b",
  notation: "hex",
  padding: "count",
};

export function chooseAlphabet(alphabet: CipherState["alphabet"]): void {
  const { padding, notation } = cipherSlice.defaults;
  const leaving = cipherSlice.state.alphabet === "bytes" && { padding, notation };
  cipherSlice.set({ ...(alphabet === "bytes" ? BYTES : { alphabet, modulus: "", ...leaving }), step: 0 });
}

export interface ChosenAlphabet {
  spec: AlphabetSpec;
  notation: Notation;
  /** Whether it may have a modulus, and so more than one way to show an element. */
  extension: boolean;
  description: Answer<"describeAlphabet">;
}

export function useAlphabet(): ChosenAlphabet {
  const { state } = cipherSlice;
  const { symbols, galois } =
    state.alphabet === "own"
      ? state
      : (ALPHABETS.find(({ value }) => value === state.alphabet) ?? ALPHABETS[0]);
  const extension = galois && state.alphabet !== "gf29";
  const modulus = (extension && state.modulus.trim()) || undefined;
  const spec = { symbols, galois, modulus, fromOne: state.fromOne };
  const notation = extension ? state.notation : "integer";
  return { spec, notation, extension, description: useEngine("describeAlphabet", [spec, notation]) };
}

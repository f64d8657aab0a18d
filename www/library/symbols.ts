import type { FieldSpec, ResolvedCode } from "#wasm";
import { entryText } from "./arguments.ts";
import { engine } from "./engine.ts";
import { invalid } from "./errors.ts";
import type { Notation } from "./types.ts";

/** The most spellings that are remembered. */
const REMEMBERED = 2048;

/**
 * Turns words into the bytes that the engine takes, and back. Reading and writing a word take longer than
 * decoding it, so where a symbol is one byte, each spelling is asked for only once.
 * @internal
 */
export class Symbols {
  readonly #field: FieldSpec;
  /** 0 if a symbol takes more than one byte. */
  readonly #size: number;
  readonly #codes = new Map<unknown, number>();
  readonly #spellings = new Map<Notation, string[]>();

  constructor({ field, size = 0 }: ResolvedCode) {
    this.#field = field;
    this.#size = size;
    for (let code = 0; code < size; code++) this.#codes.set(code, code);
  }

  read(symbols: unknown[]): Uint8Array {
    const known = symbols.map((symbol) => this.#codes.get(symbol));
    if (!known.includes(undefined)) return new Uint8Array(known as number[]);
    const texts = symbols.map((symbol, i) => entryText(symbol, `Symbol ${i + 1}`));
    const bytes = engine().readSymbols(this.#field, texts);
    if (this.#size > 0 && this.#codes.size < REMEMBERED) {
      for (const [i, code] of bytes.entries()) this.#codes.set(symbols[i], code);
    }
    return bytes;
  }

  write(word: Uint8Array, notation: Notation): string[] {
    if (this.#size === 0) return engine().writeSymbols(this.#field, word, notation);
    const everyCode = (): Uint8Array => new Uint8Array(this.#size).map((_, code) => code);
    const spellings =
      this.#spellings.get(notation) ?? engine().writeSymbols(this.#field, everyCode(), notation);
    this.#spellings.set(notation, spellings);
    const texts: string[] = [];
    for (const code of word) texts.push(spellings[code] as string);
    return texts;
  }
}

/**
 * The items of an array or a typed array.
 * @internal
 */
export function symbolsOf(word: unknown, subject: string): unknown[] {
  const isList = Array.isArray(word) || (ArrayBuffer.isView(word) && !(word instanceof DataView));
  if (!isList) throw invalid(subject, "an array of elements", word);
  const list = word as ArrayLike<unknown>;
  engine().checkCodeLength(Math.max(list.length, 1));
  return Array.from(list);
}

import type { CodingJob, FieldSpec } from "#wasm";
import { count, plainText } from "./arguments.ts";
import { engine } from "./engine.ts";
import { invalid } from "./errors.ts";
import { Matrix } from "./matrix.ts";
import { flag, oneOf, readOptions } from "./options.ts";
import { Ring } from "./ring.ts";

export interface CipherOptions {
  /** The symbols in order, as many as the key's ring has elements, or `"bytes"` for UTF-8. By default A to Z. */
  alphabet?: string | undefined;
  /** `"column"`, the default, encrypts a block v as K·v, and `"row"` as v·K. */
  vectors?: "column" | "row" | undefined;
  /** Whether the first symbol is 1, not 0. */
  fromOne?: boolean | undefined;
  /** One symbol, `"repeat"`, `"count"` or `"none"`. By default X, or `"count"` for bytes. */
  padding?: string | undefined;
}

/** The Hill cipher. It is for teaching only: a little known text gives the key away. */
export class HillCipher {
  readonly #job: Omit<CodingJob, "text">;

  constructor(key: Matrix, options?: CipherOptions) {
    const data = Matrix.dataOf(key, "The key");
    this.#job = { ...settings(data.field, options), key: data };
  }

  /** Every `size` × `size` key over `ring` that takes `plain` to the start of `coded`: one, given enough text. */
  static recover(ring: Ring, size: number, plain: string, coded: string, options?: CipherOptions): Matrix[] {
    if (!(ring instanceof Ring)) throw invalid("The ring", "a Field or an IntegersMod", ring);
    const { alphabet, vectors } = settings(ring.spec, options);
    const keys = engine().hillRecover({
      alphabet,
      vectors,
      size: count(size, "The size"),
      plaintext: plainText(plain, "The plain text"),
      ciphertext: plainText(coded, "The coded text"),
    });
    return keys.map((key) => new Matrix(key));
  }

  /** The ciphertext, in hex if the alphabet is bytes. Characters outside the alphabet are refused. */
  encode(text: string): string {
    return engine().hillCode({ ...this.#job, text: plainText(text, "The text") }, "plaintext");
  }

  decode(text: string): string {
    return engine().hillCode({ ...this.#job, text: plainText(text, "The text") }, "ciphertext");
  }
}

function settings(ring: FieldSpec, options: unknown): Omit<CodingJob, "key" | "text"> {
  const checks = { alphabet: plainText, vectors: oneOf("column", "row"), fromOne: flag, padding: plainText };
  const {
    alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    vectors = "column",
    fromOne = false,
    padding,
  } = readOptions(options, checks);
  const bytes = alphabet === "bytes";
  return {
    alphabet: {
      symbols: bytes ? undefined : alphabet,
      galois: ring.modulus !== undefined,
      order: ring.order,
      modulus: ring.modulus,
      fromOne,
    },
    vectors,
    padding: padding ?? (bytes ? "count" : "X"),
  };
}

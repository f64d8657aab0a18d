import type { CipherJob, FieldSpec } from "#wasm";
import { count, plainText } from "./arguments.ts";
import { engine } from "./engine.ts";
import { invalid } from "./errors.ts";
import { Matrix } from "./matrix.ts";
import { flag, oneOf, readOptions } from "./options.ts";
import { Ring } from "./ring.ts";

export interface CipherOptions {
  /** The symbols in order, as many as the key's ring has elements, or `"bytes"` for UTF-8. By default A to Z. */
  alphabet?: string | undefined;
  /** `"column"`, the default, codes a block v as K·v, and `"row"` as v·K. */
  vectors?: "column" | "row" | undefined;
  /** Whether the first symbol is 1, not 0. */
  fromOne?: boolean | undefined;
  /** One symbol, `"repeat"`, `"count"` or `"none"`. By default X, or `"count"` for bytes. */
  padding?: string | undefined;
}

/** The Hill cipher. It is for teaching only: a little known text gives the key away. */
export class HillCipher {
  readonly #job: CipherJob;

  constructor(key: Matrix, options?: CipherOptions) {
    const data = Matrix.dataOf(key, "The key");
    this.#job = { ...settings(data.field, options), key: data };
  }

  /** Every `size` × `size` key over `ring` that takes `plain` to the start of `coded`: one, given enough text. */
  static recover(ring: Ring, size: number, plain: string, coded: string, options?: CipherOptions): Matrix[] {
    if (!(ring instanceof Ring)) throw invalid("The ring", "a Field or an IntegersMod", ring);
    const keys = engine().hillRecover({
      ...settings(ring.spec, options),
      method: "recover",
      size: count(size, "The size"),
      plain: plainText(plain, "The plain text"),
      coded: plainText(coded, "The coded text"),
    });
    return keys.map((key) => new Matrix(key));
  }

  /** The coded message, in hex if the alphabet is bytes. Characters outside the alphabet are refused. */
  encode(text: string): string {
    return engine().hillCode({ ...this.#job, plain: plainText(text, "The text") });
  }

  decode(text: string): string {
    return engine().hillCode({ ...this.#job, method: "decode", coded: plainText(text, "The text") });
  }
}

function settings(ring: FieldSpec, options: unknown): CipherJob {
  const checks = { alphabet: plainText, vectors: oneOf("column", "row"), fromOne: flag, padding: plainText };
  const {
    alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    vectors = "column",
    fromOne = false,
    padding,
  } = readOptions(options, checks);
  const bytes = alphabet === "bytes";
  return {
    method: "encode",
    alphabet: {
      symbols: bytes ? undefined : alphabet,
      galois: ring.modulus !== undefined,
      order: ring.order,
      modulus: ring.modulus,
      fromOne,
    },
    vectors,
    padding: padding ?? (bytes ? "count" : "X"),
    plain: "",
    coded: "",
    size: 1,
  };
}

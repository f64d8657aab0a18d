import type { CodeSpec, FieldSpec } from "#wasm";
import { count, givenPolynomial } from "./arguments.ts";
import { engine } from "./engine.ts";
import { invalid } from "./errors.ts";
import { Field } from "./field.ts";
import { Matrix } from "./matrix.ts";
import { notationOf, readOptions } from "./options.ts";
import { Symbols, symbolsOf } from "./symbols.ts";
import type { Entry, WriteOptions } from "./types.ts";

export interface RootOptions {
  /** The exponent of the generator's first root. By default 1; QR codes have 0. */
  firstRoot?: number | undefined;
}

/** What a received word is taken to have been. */
export interface Decoded {
  codeword: string[];
  message: string[];
  /** The positions that were wrong, from the left and counted from 0. Erasures are not among them. */
  errors: number[];
}

/** A linear code of length n and dimension k over a field. It never changes. */
export class LinearCode {
  /** n, the number of symbols in a codeword. */
  readonly length: number;
  /** k, the number of symbols in a message. */
  readonly dimension: number;
  readonly #spec: CodeSpec;
  readonly #symbols: Symbols;
  #generator: Matrix | undefined;
  #parityCheck: Matrix | null | undefined;

  private constructor(spec: CodeSpec) {
    const code = engine().resolveCode(spec);
    this.length = code.length;
    this.dimension = code.dimension;
    this.#spec = spec;
    this.#symbols = new Symbols(code);
  }

  /** The combinations of the rows. A row that depends on those above it is left out. */
  static fromGenerator(generator: Matrix): LinearCode {
    return new LinearCode({ kind: "generator", matrix: Matrix.dataOf(generator, "The generator") });
  }

  /** The words c with H·cᵀ = 0. A row that depends on those above it is left out. */
  static fromParityCheck(parityCheck: Matrix): LinearCode {
    return new LinearCode({ kind: "parity-check", matrix: Matrix.dataOf(parityCheck, "The parity check") });
  }

  /** The multiples of a divisor of xⁿ − 1, given as text or as its coefficients, constant term first. */
  static cyclic(field: Field, length: number, polynomial: Entry | readonly Entry[]): LinearCode {
    const generator = givenPolynomial(polynomial);
    return new LinearCode({ kind: "cyclic", ...shapeOf(field, length), generator });
  }

  /** With the roots α^firstRoot, α^(firstRoot + 1), …. It is shortened if the length is below q − 1. */
  static reedSolomon(field: Field, length: number, dimension: number, options?: RootOptions): LinearCode {
    return new LinearCode({
      kind: "reed-solomon",
      ...shapeOf(field, length),
      dimension: count(dimension, "The dimension"),
      first: firstRootOf(options),
    });
  }

  /** Over GF(p), with the roots β, β², … in `field`, where β = α^((q − 1)/n). */
  static bch(field: Field, length: number, distance: number, options?: RootOptions): LinearCode {
    return new LinearCode({
      kind: "bch",
      ...shapeOf(field, length),
      distance: count(distance, "The distance"),
      first: firstRootOf(options),
    });
  }

  /** The k × n matrix G that encodes a message m as m·G. */
  get generator(): Matrix {
    this.#generator ??= new Matrix(engine().codeGenerator(this.#spec));
    return this.#generator;
  }

  /** An (n − k) × n matrix H with G·Hᵀ = 0, or null if k = n. */
  get parityCheck(): Matrix | null {
    if (this.#parityCheck === undefined) {
      const data = engine().codeParityCheck(this.#spec);
      this.#parityCheck = data ? new Matrix(data) : null;
    }
    return this.#parityCheck;
  }

  /** The monic g of a cyclic, BCH or Reed–Solomon code, and otherwise null. */
  generatorPolynomial(options?: WriteOptions): string | null {
    return engine().generatorPolynomial(this.#spec, notationOf(options)) ?? null;
  }

  dual(): LinearCode {
    return new LinearCode({ kind: "generator", matrix: engine().dualGenerator(this.#spec) });
  }

  /** Throws `"limit"`, with the bounds that are known, if that is too much work. */
  minimumDistance(): number {
    return engine().minimumDistance(this.#spec);
  }

  /** A codeword whose weight is the minimum distance. */
  lightestWord(options?: WriteOptions): string[] {
    return this.#symbols.write(engine().lightestWord(this.#spec), notationOf(options));
  }

  /** For each weight from 0 to n, how many codewords have it, in decimal. */
  weightDistribution(): string[] {
    return engine().weightDistribution(this.#spec);
  }

  isPerfect(): boolean {
    return engine().isPerfectCode(this.#spec);
  }

  isMds(): boolean {
    return engine().isMdsCode(this.#spec);
  }

  encode(message: ArrayLike<Entry>, options?: WriteOptions): string[] {
    const bytes = this.#symbols.read(symbolsOf(message, "The message"));
    return this.#symbols.write(engine().encodeMessage(this.#spec, bytes), notationOf(options));
  }

  /** H times the word, which is zero just for the codewords. */
  syndrome(word: ArrayLike<Entry>, options?: WriteOptions): string[] {
    const bytes = this.#symbols.read(symbolsOf(word, "The word"));
    return this.#symbols.write(engine().syndrome(this.#spec, bytes), notationOf(options));
  }

  /** Mends a word, in which null is an erasure. Throws `"undecodable"` if it is too damaged, or if codewords tie. */
  decode(word: ArrayLike<Entry | null>, options?: WriteOptions): Decoded {
    const notation = notationOf(options);
    const symbols = symbolsOf(word, "The word");
    const bytes = this.#symbols.read(symbols.map((symbol) => (symbol === null ? 0 : symbol)));
    const erased = new Uint8Array(symbols.map((symbol) => Number(symbol === null)));
    const { codeword, message, errors } = engine().decodeWord(this.#spec, bytes, erased);
    return {
      codeword: this.#symbols.write(codeword, notation),
      message: this.#symbols.write(message, notation),
      errors,
    };
  }
}

function shapeOf(field: unknown, length: unknown): { field: FieldSpec; length: number } {
  if (!(field instanceof Field)) throw invalid("The field", "a Field", field);
  return { field: field.spec, length: count(length, "The length") };
}

function firstRootOf(options: unknown): number {
  return readOptions(options, { firstRoot: exponent }).firstRoot ?? 1;
}

function exponent(value: unknown, subject: string): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 2 ** 32) return value;
  throw invalid(subject, "a whole number from 0 to 2^32 - 1", value);
}

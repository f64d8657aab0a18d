import { MENUS } from "#menus";
import type { FieldSpec, ResolvedField } from "#wasm";
import { count, entryText, isContent, rowsText } from "./arguments.ts";
import { engine } from "./engine.ts";
import { invalid } from "./errors.ts";
import { Matrix } from "./matrix.ts";
import { flag, methodIn, notation, notationOf, readOptions } from "./options.ts";
import { codesOfRows, isNumberArray, isRow, unsignedCodes } from "./typed-arrays.ts";
import type {
  ElementInverseOptions,
  Entry,
  MatrixSource,
  NumberArray,
  ReadOptions,
  WriteOptions,
} from "./types.ts";

const ELEMENT_METHOD = methodIn(MENUS.elementInverse);

/** What a `Field` and an `IntegersMod` can both do. */
export abstract class Ring {
  /** @internal */
  readonly spec: FieldSpec;
  /** In GF(2^t) one entry such as "0e" makes the whole matrix hex, and the number 16 must stay sixteen. */
  readonly #guessesHex: boolean;
  readonly #size: bigint;
  readonly #hasResidues: boolean;

  /** @internal */
  constructor({ order, modulus, characteristic, degree }: ResolvedField) {
    this.spec = modulus ? { order, modulus } : { order };
    this.#guessesHex = characteristic === "2" && degree > 1;
    this.#size = BigInt(characteristic) ** BigInt(degree);
    this.#hasResidues = degree === 1;
  }

  /** The value of an expression such as `"(x + 1)^-1"`. */
  evaluate(expression: Entry, options?: WriteOptions): string {
    return engine().evaluate(this.spec, entryText(expression, "The expression"), notationOf(options));
  }

  /** The inverse of an element. Throws `"division-by-zero"` if it has none. */
  inverse(element: Entry, options?: ElementInverseOptions): string {
    const chosen = readOptions(options, { method: ELEMENT_METHOD, notation });
    const text = entryText(element, "The element");
    return engine().invertElement(this.spec, text, chosen.method, chosen.notation ?? "polynomial");
  }

  /** Reads a matrix from text such as `"2 3; 1 2"`, from a file's bytes, or from an array of rows. */
  matrix(source: MatrixSource, options?: ReadOptions): Matrix {
    const { hex = false } = readOptions(options, { hex: flag });
    if (isContent(source)) return new Matrix(engine().readText(this.spec, source, hex));
    if (Array.isArray(source) && isRow(source[0])) {
      const [rows, columns] = [source.length, source[0].length];
      engine().checkShape(this.spec, rows, columns);
      const codes = codesOfRows(source, columns, { size: this.#size, reduces: this.#hasResidues && !hex });
      if (codes) return new Matrix(engine().fromCodes(this.spec, rows, columns, codes));
    }
    return new Matrix(engine().readRows(this.spec, rowsText(source, hex || this.#guessesHex), hex));
  }

  /** The matrix with these base-p codes, row by row. It takes a ring of up to 2^64 elements. */
  fromCodes(rows: number, columns: number, codes: NumberArray): Matrix {
    const shape = [count(rows, "The number of rows"), count(columns, "The number of columns")] as const;
    if (!isNumberArray(codes)) throw invalid("The codes", "a typed array, such as a Uint8Array", codes);
    engine().checkCodes(this.spec, ...shape, codes.length);
    return new Matrix(engine().fromCodes(this.spec, ...shape, unsignedCodes(codes, columns, this.#size)));
  }

  /** A uniformly random invertible matrix. A seed, from 0 to 2^64 − 1, always gives the same matrix. */
  randomInvertible(size: number, seed: Entry): Matrix {
    const data = engine().randomInvertible(this.spec, count(size, "The size"), entryText(seed, "The seed"));
    return new Matrix(data);
  }
}

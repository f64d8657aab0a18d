import { MENUS } from "#menus";
import type { MatrixData, SolutionData } from "#wasm";
import { entryList, entryText } from "./arguments.ts";
import { engine } from "./engine.ts";
import { failure, invalid } from "./errors.ts";
import { methodIn, notationOf, oneOf, readOptions } from "./options.ts";
import type {
  Codes,
  Entry,
  Form,
  FreyreOptions,
  InverseOptions,
  SolveOptions,
  WriteOptions,
} from "./types.ts";

const METHOD = methodIn(MENUS.inverse);
const FORM = oneOf(
  "text",
  "csv",
  "json",
  "latex",
  "sage",
  "galois",
  "gap",
  "magma",
  "matlab",
  "pari",
  "mathematica",
);

/** Every solution is `particular` plus a combination of the rows of `nullSpace`, which is null if there is just one. */
export interface Solution {
  particular: Matrix;
  nullSpace: Matrix | null;
}

/** The x with A·x = value·x. */
export interface Eigenspace {
  value: string;
  /** How many times the value is a root of the characteristic polynomial. */
  multiplicity: number;
  /** A vector to a row. */
  basis: Matrix;
}

/** A matrix, made by a field's `matrix` or `randomInvertible`. It never changes. */
export class Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly #data: MatrixData;

  /** @internal */
  constructor(data: MatrixData) {
    this.rows = data.rows;
    this.columns = data.columns;
    this.#data = data;
  }

  /** @internal */
  static dataOf(matrix: unknown, subject: string): MatrixData {
    if (!(matrix instanceof Matrix)) throw invalid(subject, "a Matrix", matrix);
    return matrix.#data;
  }

  rank(): number {
    return engine().rank(this.#data);
  }

  /** Throws `"not-square"` unless the matrix is square. */
  determinant(options?: WriteOptions): string {
    return engine().determinant(this.#data, notationOf(options));
  }

  /** Throws `"not-square"` or `"singular"` if there is no inverse. */
  inverse(options?: InverseOptions): Matrix {
    const { method, polynomials } = readOptions(options, { method: METHOD, polynomials: entryList });
    const levels = freyrePolynomials(method, polynomials);
    return new Matrix(
      levels ? engine().freyreSolve(this.#data, levels) : engine().inverse(this.#data, method),
    );
  }

  /** The transposed matrix of cofactors. The matrix may be singular. */
  adjugate(): Matrix {
    return new Matrix(engine().adjugate(this.#data));
  }

  /** The exponent may be negative, or an expression such as `"10^18 + 3"`. */
  power(exponent: Entry): Matrix {
    return new Matrix(engine().matrixPower(this.#data, entryText(exponent, "The exponent")));
  }

  /** The least k > 0 whose power is the identity, in decimal. Throws `"singular"` or `"not-determined"`. */
  order(): string {
    return engine().matrixOrder(this.#data);
  }

  /** det(x·I − A), as a `PolynomialRing` over the same field reads it. Its variable is z where x is in the field. */
  characteristicPolynomial(options?: WriteOptions): string {
    return engine().matrixPolynomial(this.#data, false, notationOf(options));
  }

  /** The monic f of least degree with f(A) = 0, written as the characteristic polynomial is. */
  minimalPolynomial(options?: WriteOptions): string {
    return engine().matrixPolynomial(this.#data, true, notationOf(options));
  }

  /** For each eigenvalue in the matrix's own field, in code order. */
  eigenspaces(options?: WriteOptions): Eigenspace[] {
    const spaces = engine().eigenspaces(this.#data, notationOf(options));
    return spaces.map((space) => ({ ...space, basis: new Matrix(space.basis) }));
  }

  /** This matrix times `right`. */
  multiply(right: Matrix): Matrix {
    return new Matrix(engine().multiply(this.#data, Matrix.dataOf(right, "The factor")));
  }

  transpose(): Matrix {
    return new Matrix(engine().transpose(this.#data));
  }

  /** The reduced row echelon form. */
  rref(): Matrix {
    return new Matrix(engine().rref(this.#data));
  }

  /**
   * A basis of the x with A·x = 0, one to a row, or null if only zero is one.
   * Modulo a composite m, the rows generate those x, but need not be independent.
   */
  nullSpace(): Matrix | null {
    return optional(engine().nullSpace(this.#data));
  }

  /** Solves A·X = B. Each column of B is a right-hand side. Throws `"no-solution"` if one has none. */
  solve(b: Matrix): Solution {
    return solution(engine().solve(this.#data, Matrix.dataOf(b, "The right-hand side"), false));
  }

  /** Solves X·A = Y. Each row of Y is a right-hand side. Throws `"no-solution"` if one has none. */
  solveLeft(y: Matrix, options?: SolveOptions): Solution {
    const { method, polynomials } = readOptions(options, { method: oneOf("freyre"), polynomials: entryList });
    const levels = freyrePolynomials(method, polynomials);
    const right = Matrix.dataOf(y, "The right-hand side");
    if (levels) return solution({ particular: engine().freyreSolve(this.#data, levels, right) });
    return solution(engine().solve(this.#data, right, true));
  }

  /** One of the smallest square submatrices that are singular, counted from 0, or null if the matrix is MDS. */
  singularSubmatrix(): { rows: number[]; columns: number[] } | null {
    return engine().singularSubmatrix(this.#data) ?? null;
  }

  /** The vectors b₁, b₂, … of Freyre's decomposition, one to a row. */
  levelVectors(options?: FreyreOptions): Matrix {
    const { polynomials = [] } = readOptions(options, { polynomials: entryList });
    return new Matrix(engine().freyreLevels(this.#data, polynomials));
  }

  /** The entries, row by row. */
  toArray(options?: WriteOptions): string[][] {
    return engine().writeMatrix(this.#data, notationOf(options));
  }

  /** The base-p codes of the entries, row by row. It takes a ring of up to 2^64 elements. */
  toCodes(): Codes {
    return engine().toCodes(this.#data);
  }

  /** The matrix as another program reads it. Throws if that program cannot express the field. */
  export(form: Form, options?: WriteOptions): string {
    return engine().exportMatrix(this.#data, FORM(form, "The form"), notationOf(options));
  }

  /** The matrix as a 1963 card deck. */
  toDeck(): string {
    return engine().writeDeck(this.#data);
  }
}

/** The polynomials to run Freyre's method with, or undefined for any other method. */
function freyrePolynomials(method: string | undefined, polynomials?: string[]): string[] | undefined {
  if (method === "freyre") return polynomials ?? [];
  if (polynomials) throw failure("invalid-argument", 'The option polynomials needs method: "freyre".');
  return undefined;
}

function optional(data: MatrixData | undefined): Matrix | null {
  return data ? new Matrix(data) : null;
}

function solution({ particular, nullSpace }: SolutionData): Solution {
  return { particular: new Matrix(particular), nullSpace: optional(nullSpace) };
}

import type { FieldSpec } from "#wasm";
import { count, entryText } from "./arguments.ts";
import { engine } from "./engine.ts";
import { invalid } from "./errors.ts";
import { listPolynomials } from "./listing.ts";
import { Matrix } from "./matrix.ts";
import { notation, notationOf, readOptions } from "./options.ts";
import { Ring } from "./ring.ts";
import type { Entry, ListOptions, Subfield, WriteOptions } from "./types.ts";

const POWERS_AT_A_TIME = 64;

/** A renaming of one field's elements as another's that keeps sums and products. */
export interface Isomorphism {
  /** Where x goes. */
  image: string;
  /** Where an element goes. By default it is in the notation of `image`. */
  map(element: Entry, options?: WriteOptions): string;
  /** The change of basis, over GF(p). Column j holds the coefficients of the image of x^j, constant term first. */
  matrix(): Matrix;
}

/** The finite field GF(p^t). */
export class Field extends Ring {
  /** The number of elements, as a power such as `"2^8"`. */
  readonly order: string;
  /** The irreducible polynomial in force, such as `"x^8 + x^4 + x^3 + x + 1"`. */
  readonly modulus: string;
  /** The prime p, in decimal. */
  readonly characteristic: string;
  /** The degree t. */
  readonly degree: number;
  readonly #primeField: FieldSpec;

  /**
   * @param order such as `"256"`, `"2^8"` or `"GF(2^8)"`
   * @param modulus a polynomial or its code, such as `"0x11b"`, or `"conway"`; by default Conway's, up to order 2^24
   */
  constructor(order: Entry, modulus?: Entry) {
    const asked: FieldSpec = { order: entryText(order, "The order") };
    if (modulus !== undefined) asked.modulus = entryText(modulus, "The modulus");
    const field = engine().resolveField(asked);
    super(field);
    this.order = field.order;
    this.modulus = field.modulus;
    this.characteristic = field.characteristic;
    this.degree = field.degree;
    this.#primeField = { order: field.characteristic, modulus: "x" };
  }

  /** The monic irreducible polynomials of degree t over GF(p), in code order. They are found on demand. */
  irreduciblePolynomials(options?: ListOptions): Generator<string, void, undefined> {
    return listPolynomials(this.#primeField, this.degree, options);
  }

  /** How many monic irreducible polynomials of degree t there are, in decimal. */
  irreducibleCount(): string {
    return engine().countIrreducible(this.#primeField, this.degree);
  }

  /** The least k > 0 for which the element's k-th power is 1, in decimal. */
  elementOrder(element: Entry): string {
    return engine().elementOrder(this.spec, entryText(element, "The element"));
  }

  /** The monic polynomial over GF(p) of least degree that has the element as a root. */
  minimalPolynomial(element: Entry): string {
    return engine().minimalPolynomial(this.spec, entryText(element, "The element"));
  }

  /**
   * The least k ≥ 0 with base^k = element, in decimal. The base is by default x if that is primitive, and otherwise the
   * least primitive element. Throws `"no-solution"` if there is no such k.
   */
  log(element: Entry, base?: Entry): string {
    const baseText = base === undefined ? undefined : entryText(base, "The base");
    return engine().elementLog(this.spec, entryText(element, "The element"), baseText);
  }

  /** The sum of a, a^p, …, a^(p^(t−1)), which lies in GF(p). */
  trace(element: Entry, options?: WriteOptions): string {
    return engine().elementTrace(this.spec, entryText(element, "The element"), notationOf(options));
  }

  /** The product of a, a^p, …, a^(p^(t−1)), which lies in GF(p). */
  norm(element: Entry, options?: WriteOptions): string {
    return engine().elementNorm(this.spec, entryText(element, "The element"), notationOf(options));
  }

  /** In code order: none, one or two. */
  squareRoots(element: Entry, options?: WriteOptions): string[] {
    return engine().squareRoots(this.spec, entryText(element, "The element"), notationOf(options));
  }

  /** All t isomorphisms onto a field of the same order, in the code order of their images. */
  isomorphisms(other: Field, options?: WriteOptions): Isomorphism[] {
    if (!(other instanceof Field)) throw invalid("The other field", "a Field", other);
    const ends = [this.spec, other.spec] as const;
    const usual = notationOf(options);
    return engine()
      .isomorphismImages(...ends, usual)
      .map((image, index) => ({
        image,
        map(element, options) {
          const chosen = readOptions(options, { notation }).notation ?? usual;
          return engine().mapElement(...ends, index, entryText(element, "The element"), chosen);
        },
        matrix: () => new Matrix(engine().isomorphismMatrix(...ends, index)),
      }));
  }

  /** The subfield GF(p^degree). The degree divides t. */
  subfield(degree: number, options?: WriteOptions): Subfield {
    const [spec, s, notation] = [this.spec, count(degree, "The degree"), notationOf(options)];
    return {
      ...engine().findSubfield(spec, s, notation),
      *powers() {
        for (let first = 0; ; first += POWERS_AT_A_TIME) {
          const batch = engine().subfieldPowers(spec, s, first, POWERS_AT_A_TIME, notation);
          yield* batch;
          if (batch.length < POWERS_AT_A_TIME) return;
        }
      },
    };
  }
}

import type { FieldSpec } from "#wasm";
import { count, entryText } from "./arguments.ts";
import { engine } from "./engine.ts";
import { listPolynomials } from "./listing.ts";
import { notationOf } from "./options.ts";
import { Ring } from "./ring.ts";
import type { Entry, ListOptions, Subfield, WriteOptions } from "./types.ts";

const POWERS_AT_A_TIME = 64;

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

  /** The monic irreducible polynomials of degree t over GF(p), in code order. Each is found on demand. */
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

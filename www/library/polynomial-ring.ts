import type { FieldSpec } from "#wasm";
import { count, entryList, entryText, givenPolynomial } from "./arguments.ts";
import { engine } from "./engine.ts";
import { invalid } from "./errors.ts";
import { Field } from "./field.ts";
import { listPolynomials } from "./listing.ts";
import { notationOf } from "./options.ts";
import type { Entry, LinearRecurrence, ListOptions, PolynomialSource, WriteOptions } from "./types.ts";

/**
 * The polynomials over a field. Each is given as text such as `"x^4 + 1"`, or as an array of its coefficients with the
 * constant term first. Over GF(p), a number is a base-p code. Over GF(p^t) the variable is z, as x belongs to the field.
 */
export class PolynomialRing {
  readonly #over: FieldSpec;

  /** @param over any field, or a prime p for GF(p) */
  constructor(over: Field | Entry) {
    this.#over = over instanceof Field ? over.spec : engine().primeField(entryText(over, "p"));
  }

  /** The polynomial multiplied out, with its coefficients reduced. */
  read(f: PolynomialSource, options?: WriteOptions): string {
    return engine().readPolynomial(this.#over, givenPolynomial(f), notationOf(options));
  }

  /** The constant term first, up to the last that is not 0. */
  coefficients(f: PolynomialSource, options?: WriteOptions): string[] {
    return engine().polynomialCoefficients(this.#over, givenPolynomial(f), notationOf(options));
  }

  /** The roots in the field, in code order, each once. */
  roots(f: PolynomialSource, options?: WriteOptions): string[] {
    return engine().polynomialRoots(this.#over, givenPolynomial(f), notationOf(options));
  }

  isIrreducible(f: PolynomialSource): boolean {
    return engine().isIrreducible(this.#over, givenPolynomial(f));
  }

  /** Whether it has the order q^n − 1, where n is its degree. */
  isPrimitive(f: PolynomialSource): boolean {
    return engine().isPrimitive(this.#over, givenPolynomial(f));
  }

  /** The least k > 0 for which it divides x^k − 1, in decimal. Its constant term must not be 0. */
  order(f: PolynomialSource): string {
    return engine().polynomialOrder(this.#over, givenPolynomial(f));
  }

  /** The monic irreducible factors, by degree and then by their coefficients from the top. */
  factor(f: PolynomialSource, options?: WriteOptions): { factor: string; multiplicity: number }[] {
    return engine().factorPolynomial(this.#over, givenPolynomial(f), notationOf(options));
  }

  divide(
    dividend: PolynomialSource,
    divisor: PolynomialSource,
    options?: WriteOptions,
  ): { quotient: string; remainder: string } {
    const both = engine().dividePolynomials(
      this.#over,
      givenPolynomial(dividend),
      givenPolynomial(divisor),
      notationOf(options),
    );
    const [quotient, remainder] = both as [string, string];
    return { quotient, remainder };
  }

  /** The monic greatest common divisor. */
  gcd(a: PolynomialSource, b: PolynomialSource, options?: WriteOptions): string {
    return engine().polynomialGcd(this.#over, givenPolynomial(a), givenPolynomial(b), notationOf(options));
  }

  /** The s and t with s·a + t·b = gcd(a, b) that Euclid's algorithm gives. */
  bezoutCoefficients(
    a: PolynomialSource,
    b: PolynomialSource,
    options?: WriteOptions,
  ): { s: string; t: string } {
    const [s, t] = engine().bezoutCoefficients(
      this.#over,
      givenPolynomial(a),
      givenPolynomial(b),
      notationOf(options),
    ) as [string, string];
    return { s, t };
  }

  /** The one polynomial of degree below the number of points that has the value b at a, for each `[a, b]`. */
  interpolate(points: readonly (readonly [Entry, Entry])[], options?: WriteOptions): string {
    if (!Array.isArray(points)) throw invalid("The points", "an array of pairs", points);
    const values = Array.from(points, (point, i) => {
      if (Array.isArray(point) && point.length === 2) return entryList(point, `Point ${i + 1}`);
      throw invalid(`Point ${i + 1}`, "a pair such as [1, 8]", point);
    });
    return engine().interpolate(this.#over, values.flat(), notationOf(options));
  }

  /** The shortest linear recurrence that gives these terms, by Berlekamp and Massey's algorithm. */
  shortestRecurrence(sequence: readonly Entry[], options?: WriteOptions): LinearRecurrence {
    const over = this.#over;
    const terms = entryList(sequence, "The sequence");
    return {
      ...engine().shortestRecurrence(over, terms, notationOf(options)),
      period: () => engine().sequencePeriod(over, terms),
    };
  }

  /** The monic irreducible polynomials of a degree, found by striking out the others. */
  sieve(degree: number, options?: WriteOptions): string[] {
    return engine().sievePolynomials(this.#over, count(degree, "The degree"), notationOf(options));
  }

  /** The same in code order, for any degree. Each is found on demand. */
  irreduciblePolynomials(degree: number, options?: ListOptions): Generator<string, void, undefined> {
    return listPolynomials(this.#over, count(degree, "The degree"), options);
  }

  /** How many monic irreducible polynomials have this degree, in decimal. */
  irreducibleCount(degree: number): string {
    return engine().countIrreducible(this.#over, count(degree, "The degree"));
  }
}

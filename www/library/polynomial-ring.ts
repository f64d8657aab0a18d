import { count, entryText } from "./arguments.ts";
import { engine } from "./engine.ts";
import type { Entry } from "./types.ts";

/** The polynomials over GF(p). Each is given as text such as `"x^4 + 1"`, or as its base-p code. */
export class PolynomialRing {
  readonly #p: string;

  constructor(p: Entry) {
    this.#p = entryText(p, "p");
    // A p that is not prime is refused here, not at first use.
    this.read(0);
  }

  /** The polynomial multiplied out, with its coefficients reduced. */
  read(f: Entry): string {
    return engine().readPolynomial(this.#p, text(f));
  }

  /** The roots in GF(p), in rising order, each once. */
  roots(f: Entry): string[] {
    return engine().polynomialRoots(this.#p, text(f));
  }

  isIrreducible(f: Entry): boolean {
    return engine().isIrreducible(this.#p, text(f));
  }

  /** The monic irreducible factors, in code order. */
  factor(f: Entry): { factor: string; multiplicity: number }[] {
    return engine().factorPolynomial(this.#p, text(f));
  }

  divide(dividend: Entry, divisor: Entry): { quotient: string; remainder: string } {
    const [quotient, remainder] = engine().dividePolynomials(this.#p, text(dividend), text(divisor)) as [
      string,
      string,
    ];
    return { quotient, remainder };
  }

  /** The monic greatest common divisor. */
  gcd(a: Entry, b: Entry): string {
    return engine().polynomialGcd(this.#p, text(a), text(b));
  }

  /** The monic irreducible polynomials of a degree, found by striking out the others. */
  sieve(degree: number): string[] {
    return engine().sievePolynomials(this.#p, count(degree, "The degree"));
  }
}

function text(f: Entry): string {
  return entryText(f, "The polynomial");
}

import type { TypedField } from "./document.ts";

interface Samples<T> {
  /** For a prime field or the integers modulo m, which have no x. `unit` has an inverse there. */
  integers(unit: string): T;
  /** For GF(2^t), where the coefficient 2 is 0. */
  binary: T;
  odd: T;
}

/** Picks a tab's sample from the field bar's text alone, so that the two change in one step of Undo. */
export function byField<T>({ integers, binary, odd }: Samples<T>): (field: TypedField) => T {
  return ({ p, t, m }) => {
    if (m !== undefined || Number(t) === 1) return integers(unitModulo(m ?? p));
    return Number(p) === 2 ? binary : odd;
  };
}

function unitModulo(text: string): string {
  // An expression, such as 2^61 - 1, is taken to be large.
  if (!/^\s*\d+\s*$/.test(text)) return "17";
  const modulus = BigInt(text);
  return String([17n, 5n, 3n, 2n].find((prime) => prime < modulus && modulus % prime !== 0n) ?? 1n);
}

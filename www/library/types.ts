import type { ElementMethod, InversionMethod } from "#wasm";

/** How an element is written. */
export type Notation = "polynomial" | "integer" | "hex" | "hex-low-first" | "power" | "vector";

/** The forms that a matrix is exported in. */
export type Form =
  "text" | "csv" | "json" | "latex" | "sage" | "galois" | "gap" | "magma" | "matlab" | "pari" | "mathematica";

/** An expression such as `"x^2 + 1"`, or a whole number. A `number` must be a safe integer. */
export type Entry = string | number | bigint;

/** Base-p codes, in the narrowest of these that holds every code of the ring. */
export type Codes = Uint8Array | Uint16Array | Uint32Array | BigUint64Array;

/** Any typed array. Its values must be whole numbers. */
export type NumberArray = ArrayBufferView & ArrayLike<number | bigint>;

/** Text, a file's bytes, or an array of rows. */
export type MatrixSource = string | Uint8Array | readonly (readonly Entry[] | NumberArray)[];

/** Text, or the coefficients with the constant term first. */
export type PolynomialSource = Entry | readonly Entry[];

export interface ReadOptions {
  /** Reads bare digits in strings as hexadecimal, so that `"10"` is sixteen. */
  hex?: boolean | undefined;
}

export interface WriteOptions {
  /** By default `"polynomial"`. */
  notation?: Notation | undefined;
}

export interface ElementInverseOptions extends WriteOptions {
  /** By default the fast path. Every method gives the same inverse. */
  method?: ElementMethod | undefined;
}

export interface FreyreOptions {
  /** The polynomials g₁, g₂, … in z, of degrees n, n − 1, …. Those that are empty or left out are chosen. */
  polynomials?: readonly Entry[] | undefined;
}

export interface InverseOptions extends FreyreOptions {
  /** By default the fast path. Every method gives the same inverse. */
  method?: InversionMethod | undefined;
}

export interface SolveOptions extends FreyreOptions {
  /** By default the fast path. Freyre's method needs an invertible matrix. */
  method?: "freyre" | undefined;
}

export interface ListOptions {
  /** Lists only the primitive polynomials. */
  primitive?: boolean | undefined;
  /** Lists only those with this many terms: 3 for trinomials. */
  terms?: number | undefined;
}

/** A rule sₙ + c₁·sₙ₋₁ + … + c_L·sₙ₋L = 0. */
export interface LinearRecurrence {
  /** L, which is also called the linear complexity of the sequence. */
  length: number;
  /** 1 + c₁x + … + c_L·x^L. */
  connectionPolynomial: string;
  /** The same coefficients in reverse. */
  characteristicPolynomial: string;
  /** How many terms come before the part that repeats. */
  preperiod: number;
  /** The length of that part, in decimal. Throws `"not-determined"` where it needs factors that are not found. */
  period(): string;
}

export interface Subfield {
  /** (q − 1)/(p^s − 1), in decimal. */
  exponent: string;
  /**
   * β = α^exponent, whose powers are the subfield's elements but zero. Below order 2^64, α is the least primitive element.
   * From there on it is the first element that gives such a β, and need not be primitive.
   */
  generator: string;
  /** The powers of β, which are the subfield's elements but zero. Each is found on demand. */
  powers(): Generator<string, void, undefined>;
}

/** What every failure throws. */
export interface GaloisError extends Error {
  /** Stable across releases, such as `"singular"`. The message is for people, and may change. */
  code: string;
  /** The row at fault, counted from 1. */
  row?: number;
  /** The column at fault, counted from 1. */
  column?: number;
}

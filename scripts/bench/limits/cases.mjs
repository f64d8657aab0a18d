// Something just past each limit, and the words with which its refusal must state the limit.
export const MIB = 2 ** 20;

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string} says
 * @property {string} [order] the field, by default GF(251)
 * @property {string} [expression]
 * @property {number} [size] of a random matrix
 * @property {boolean} [stepped] whether that matrix is inverted by a method with steps
 * @property {() => string | Buffer} [file]
 */

const SIDE = "8192";
const BIG_PRIME = "2^255-19";

/** @type {(entry: string, between: string, columns: number) => string} */
const row = (entry, between, columns) => Array(columns).fill(entry).join(between);

/**
 * Each file but the first is at or just under 128 MiB, which is the most that has to be looked at.
 * @type {Case[]}
 */
export const CASES = [
  { name: "t = 1025", says: "1024", order: "2^1025" },
  { name: "GF(7^730)", says: "2048", order: "7^730" },
  { name: "201 levels of brackets", says: "200", expression: `${"(".repeat(201)}1${")".repeat(201)}` },
  { name: "An exponent of 4097 bits", says: "4096", expression: "3^(2^4096)" },
  { name: "Steps of 65 × 65", says: "64", size: 65, stepped: true },
  { name: "A random 8193 × 8193", says: SIDE, size: 8193 },
  { name: "A random matrix of 2 GiB", says: "1024 MiB", order: BIG_PRIME, size: 8192 },
  { name: "A file of 128 MiB and a byte", says: "128 MiB", file: () => "1".repeat(128 * MIB + 1) },
  { name: "One row of numbers", says: SIDE, file: () => "1,".repeat(64 * MIB) },
  { name: "One row of bits", says: SIDE, order: "2", file: () => "10".repeat(64 * MIB) },
  { name: "One row in brackets", says: SIDE, order: "3^2", file: () => `[${"x+1 ".repeat(31 * MIB)}]` },
  { name: "One column", says: SIDE, file: () => "1\n".repeat(64 * MIB) },
  { name: "8193 columns of CSV", says: SIDE, file: () => `${row("123", ",", 8193)}\n`.repeat(4000) },
  {
    name: "8193 columns for PARI/GP",
    says: SIDE,
    file: () => `M = [${row(row("Mod(12, 251)", ", ", 8193), "; ", 1150)}]`,
  },
  { name: "8193 rows of CSV", says: SIDE, file: () => `${row("123", ",", 4000)}\n`.repeat(8193) },
  {
    name: "8193 rows with a title, from Windows",
    says: SIDE,
    file: () => `\ufeffClé no. 1\r\n${`${row("12.0", ";", 3200)}\r\n`.repeat(8193)}`,
  },
  {
    name: "8193 rows in UTF-16",
    says: SIDE,
    file: () => Buffer.from(`\ufeff${`${row("123", "\t", 2000)}\r\n`.repeat(8193)}`, "utf16le"),
  },
  {
    name: "8193 rows of JSON",
    says: SIDE,
    file: () => `{"rows":[${row(`[${row("123", ",", 4000)}]`, ",", 8193)}]}`,
  },
  {
    name: "8193 rows for PARI/GP",
    says: SIDE,
    file: () => `M = [${row(row("Mod(12, 251)", ", ", 1150), "; ", 8193)}]`,
  },
  {
    name: "8193 rows of LaTeX",
    says: SIDE,
    order: "3^4",
    file: () => `\\begin{pmatrix}\n${`${row("x^{2} + 1", " & ", 1350)} \\\\\n`.repeat(8193)}\\end{pmatrix}`,
  },
  {
    name: "CSV of a matrix of 2 GiB",
    says: "1024 MiB",
    order: BIG_PRIME,
    file: () => `${row("1", ",", 8192)}\n`.repeat(8192),
  },
];

/**
 * V8's flags that cap the memory of the engine and of scripts.
 * @param {number} engine in MiB
 */
export function capFlags(engine) {
  return [`--wasm-max-mem-pages=${16 * engine}`, "--max-old-space-size=384"];
}

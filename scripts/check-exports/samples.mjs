/**
 * @typedef {object} Sample
 * @property {string} name its ring
 * @property {string} p the characteristic
 * @property {boolean} inField
 * @property {import("../../www/library/matrix.ts").Matrix} matrix
 */

/** Conway moduli and others, primitive or not, and numbers on each side of what a spreadsheet or a float holds. */
const FIELDS = [
  ["2"],
  ["251"],
  ["99999999977"],
  ["2^61-1"],
  ["3^2"],
  ["2^8"],
  ["2^8", "0x11b"],
  ["11^2", "x^2 + 1"],
  ["2^20"],
  ["2^64"],
];

/**
 * An invertible 3 × 3 matrix over each ring, and thin ones, which have a syntax of their own.
 * @param {typeof import("../../www/library/index.ts")} library
 * @returns {Sample[]}
 */
export function makeSamples({ Field, IntegersMod }) {
  const fields = FIELDS.map(([order = "", modulus]) => {
    const ring = new Field(order, modulus);
    const name = `GF(${order}) modulo ${ring.modulus}`;
    return { name, p: ring.characteristic, inField: true, ring };
  });
  const residues = { name: "Z/26", p: "26", inField: false, ring: new IntegersMod(26) };
  return [...fields, residues].flatMap(({ ring, ...sample }) =>
    [ring.randomInvertible(3, 1), ...["1 0", "1; 0", "1"].map((text) => ring.matrix(text))].map((matrix) => ({
      ...sample,
      matrix,
    })),
  );
}

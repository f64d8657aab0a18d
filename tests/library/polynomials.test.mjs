import assert from "node:assert/strict";
import { test } from "node:test";
import { Field, IntegersMod, init, PolynomialRing } from "galois-lab";
import { assertRefused, fieldOf, INTEGER, vectors } from "./support.mjs";

await init();

test("factors over GF(p^t) match the vectors", () => {
  for (const { polynomial, factors, ...field } of vectors("factorings")) {
    const ring = new PolynomialRing(fieldOf(field));
    const inCodes = ({ factor, multiplicity }) => ({
      factor: ring.coefficients(factor, INTEGER),
      multiplicity,
    });
    assert.deepEqual(ring.factor(polynomial).map(inCodes), factors);
  }
});

test("every method takes text or coefficients, and writes in any notation", () => {
  const ring = new PolynomialRing(new Field(4));
  assert.equal(ring.read([2, "x + 1", 1n, 0]), "z^2 + (x + 1)z + x");
  assert.equal(ring.read("z^2 + (x + 1)z + x", INTEGER), "z^2 + 3z + 2");
  assert.deepEqual(ring.coefficients("z^2 + x"), ["x", "0", "1"]);
  assert.deepEqual(ring.coefficients([]), []);
  assert.deepEqual(ring.roots([1, 1, 1]), ["x", "x + 1"]);
  assert.deepEqual(ring.divide("z^2 + 1", [1, 2], INTEGER), { quotient: "3z + 2", remainder: "3" });
  assert.equal(ring.gcd("z^3 + 1", "z^2 + x + 1"), "z + x");
  assert.deepEqual(ring.sieve(2), [...ring.irreduciblePolynomials(2)]);
  assert.equal([...ring.irreduciblePolynomials(2, { primitive: true })].length, 4);
  assert.equal(ring.irreducibleCount(3), "20");
  assert.deepEqual(
    [ring.isIrreducible([1, 2, 1]), ring.isPrimitive([1, 2, 1]), ring.order([1, 2, 1])],
    [true, false, "5"],
  );
  assertRefused(() => ring.read([1, 4]), "out-of-range", /Coefficient 1/);
  assertRefused(() => ring.read([1, 0.5]), "invalid-argument");
  assertRefused(() => new PolynomialRing(new IntegersMod(26)), "invalid-argument");
});

test("a number stays decimal beside a coefficient that is plainly hex", () => {
  assert.deepEqual(new PolynomialRing(new Field(256)).coefficients([16, "0x0e"], INTEGER), ["16", "14"]);
});

test("the Bézout coefficients give the gcd", () => {
  const ring = new PolynomialRing(3);
  const [a, b] = ["x^5 + 2x^3 + 2x^2 + x + 2", "2x^4 + x^2 + 2"];
  const { s, t } = ring.bezoutCoefficients(a, b);
  assert.equal(ring.read(`(${s})(${a}) + (${t})(${b})`), "x^2 + 1");
});

test("three shares give the secret's polynomial", () => {
  const ring = new PolynomialRing(new Field(17));
  const shares = [
    [1, 8],
    [3, 10],
    [5, 11],
  ];
  assert.equal(ring.interpolate(shares), "2x^2 + 10x + 13");
  assertRefused(() => ring.interpolate([...shares, [18, 0]]), "invalid-argument", /Points 1 and 4/);
  assertRefused(() => ring.interpolate([[1, 2, 3]]), "invalid-argument", /Point 1/);
});

test("eight bits give their recurrence and its period", () => {
  const { period, ...rule } = new PolynomialRing(2).shortestRecurrence([1, 0, 0, 1, 1, 0, 1, 0]);
  const polynomials = { characteristicPolynomial: "x^4 + x + 1", connectionPolynomial: "x^4 + x^3 + 1" };
  assert.deepEqual(rule, { length: 4, preperiod: 0, ...polynomials });
  assert.equal(period(), "15");
});

test("a list of coefficients may be longer than a matrix's row", () => {
  const binary = new PolynomialRing(2);
  const trinomial = Array.from({ length: 9690 }, (_, k) => Number([0, 84, 9689].includes(k)));
  assert.equal(binary.isIrreducible(trinomial), true);
  assertRefused(() => binary.read(new Array(2 ** 31)), "limit", /20001 coefficients/);
  assertRefused(() => new PolynomialRing(3).read(trinomial), "limit", /degree at most 4096/);
});

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Field, IntegersMod, init } from "../../dist/library/index.js";

await init();
const cases = JSON.parse(readFileSync(new URL("../vectors/spectra.json", import.meta.url), "utf8"));
const integer = { notation: "integer" };

test("adjugates, powers, orders and eigenvalues are those that PARI/GP finds", () => {
  assert.ok(cases.length > 0);
  for (const expected of cases) {
    const matrix = new Field(expected.order, expected.modulus ?? undefined).matrix(expected.matrix);
    assert.deepEqual(matrix.adjugate().toArray(integer), expected.adjugate);
    assert.deepEqual(matrix.power(10n ** 18n + 3n).toArray(integer), expected["power 10^18 + 3"]);
    if (expected.matrixOrder) assert.equal(matrix.order(), expected.matrixOrder);
    const spaces = matrix.eigenspaces(integer);
    assert.deepEqual(
      spaces.map(({ value, multiplicity, basis }) => ({ value, multiplicity, dimension: basis.rows })),
      expected.eigenvalues,
    );
  }
});

test("a matrix's polynomials are in z where x belongs to the field", () => {
  assert.equal(new Field("7").matrix("1 2; 3 4").characteristicPolynomial(), "x^2 + 2x + 5");
  assert.equal(new Field("4").matrix("x, 0; 0, x").minimalPolynomial(), "z + x");
});

test("the adjugate inverts a Hill key", () => {
  const inverse = new IntegersMod(26).matrix("3 3; 2 5").inverse({ method: "adjugate" });
  assert.deepEqual(inverse.toArray().flat(), ["15", "17", "20", "9"]);
});

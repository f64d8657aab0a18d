import assert from "node:assert/strict";
import { test } from "node:test";
import { Field, HillCipher, IntegersMod, init, PolynomialRing } from "galois-lab";
import { assertRefused, vectors } from "./support.mjs";

await init();

test("a system modulo m is solved just when it has a solution", () => {
  for (const { m, matrix, b, solutions } of vectors("systems-mod")) {
    const ring = new IntegersMod(m);
    const a = ring.matrix(matrix);
    const right = ring.matrix([b]).transpose();
    if (solutions === 0) {
      assertRefused(() => a.solve(right), "no-solution", /equation \d/);
      continue;
    }
    assert.deepEqual(a.multiply(a.solve(right).particular).toArray(), right.toArray());
    assert.equal(a.nullSpace() === null, solutions === 1);
  }
});

test("the integers modulo a prime are a field, and stay the integers modulo it", () => {
  const ring = new IntegersMod(7);
  assert.equal(ring.inverse(3, { method: "power" }), "5");
  assert.equal(ring.evaluate(2, { notation: "power" }), "3^2");
  const matrix = ring.matrix("1 2; 3 4");
  assert.deepEqual(matrix.multiply(matrix.inverse({ method: "freyre" })).toArray(), [
    ["1", "0"],
    ["0", "1"],
  ]);
  assertRefused(() => new Field("Z/7"), "not-a-field");
});

test("roots are found for a large p", () => {
  assert.deepEqual(new PolynomialRing("2^127 - 1").roots("(x - 5)(x - 2)^2(x^2 + 1)"), ["2", "5"]);
});

test("an alphabet that does not fit the key's ring is named with both sizes", () => {
  const cases = [
    [new Field(7), undefined, /26 symbols, but a key over GF\(7\) needs 7/],
    [new Field(9), "ABCDEFGH", /8 symbols, but a key over GF\(3\^2\) needs 9/],
    [new Field(16), "bytes", /256 symbols, but a key over GF\(2\^4\) needs 16/],
    [new IntegersMod(29), undefined, /26 symbols, but a key over the integers modulo 29 needs 29/],
  ];
  for (const [ring, alphabet, message] of cases) {
    const key = ring.matrix("1 1; 0 1");
    assertRefused(() => new HillCipher(key, { alphabet }).encode("AB"), "field-mismatch", message);
    assertRefused(() => HillCipher.recover(ring, 2, "HEAD", "HEAD", { alphabet }), "field-mismatch", message);
  }
  const cipher = new HillCipher(new Field(7).matrix("1 1; 0 1"), { alphabet: "ABCDEFG", padding: "A" });
  assert.equal(cipher.encode("BC"), "DC");
});

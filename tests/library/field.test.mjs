import assert from "node:assert/strict";
import { test } from "node:test";
import { Field, init } from "galois-lab";
import { assertRefused, INTEGER, vectors } from "./support.mjs";

await init();

test("a field names its modulus, and the modulus decides the answer", () => {
  const aes = new Field("2^8", "0x11b");
  assert.equal(aes.modulus, "x^8 + x^4 + x^3 + x + 1");
  assert.equal(aes.evaluate("0x53^-1", INTEGER), "202");
  assert.equal(aes.evaluate("0x53^-1"), "x^7 + x^6 + x^3 + x");
  for (const order of ["256", "2^8", "GF(2^8)", 256, 256n]) {
    assert.equal(new Field(order).evaluate("0x53^-1", { notation: "hex" }), "0x8c");
  }
});

test("large elements lose no digit", () => {
  const p = 2n ** 255n - 19n;
  assert.equal(new Field(p).evaluate("1/2"), String((p + 1n) / 2n));
});

test("irreducible polynomials come lazily, in code order", () => {
  for (const { p, t, irreducible } of vectors("polynomials")) {
    assert.deepEqual([...new Field(`${p}^${t}`).irreduciblePolynomials()], irreducible);
  }
  const huge = new Field("2^32");
  assert.equal(huge.irreducibleCount(), "134215680");
  assert.equal(huge.irreduciblePolynomials().next().value, "x^32 + x^7 + x^3 + x^2 + 1");
});

test("a failure has a stable code and names its cause", () => {
  assertRefused(() => new Field("6"), "not-prime", /2 × 3/);
  assertRefused(() => new Field("2^4", "x^4 + x^2 + 1"), "reducible", /\(x\^2 \+ x \+ 1\)\^2/);
  assertRefused(() => new Field("2^4", "x + 1"), "wrong-degree");
  assertRefused(() => new Field("Z/26"), "not-a-field");
  assertRefused(() => new Field("9").evaluate("9"), "out-of-range");
  assertRefused(() => new Field("9").evaluate("1/0"), "division-by-zero");
});

test("arguments are never coerced", () => {
  const field = new Field("7");
  assertRefused(() => new Field(), "invalid-argument", /order/);
  assertRefused(() => field.evaluate(1.5), "invalid-argument", /1\.5/);
  assertRefused(() => field.evaluate(2 ** 53), "invalid-argument", /lose digits/);
  assertRefused(() => field.evaluate("1", "hex"), "invalid-argument", /options/);
  assertRefused(() => field.evaluate("1", { notation: "roman" }), "invalid-argument", /roman/);
  assertRefused(() => field.evaluate("1", { format: "hex" }), "invalid-argument", /format/);
  assertRefused(() => field.randomInvertible(2.5, 1), "invalid-argument", /size/);
  assertRefused(() => field.randomInvertible(2, -1), "invalid-argument", /seed/);
});

test("logarithms, traces, norms and square roots are PARI's", () => {
  const cases = vectors("elements");
  assert.equal(cases.length, 12);
  for (const { order, modulus, element, base, log, trace, norm, squareRoots } of cases) {
    const field = new Field(order, modulus ?? undefined);
    assert.equal(field.log(element, base), log);
    assert.equal(field.trace(element, INTEGER), trace);
    assert.equal(field.norm(element, INTEGER), norm);
    assert.deepEqual(field.squareRoots(element, INTEGER), squareRoots);
  }
  assert.equal(new Field(809).log(525), "309");
  assert.throws(() => new Field(7).log(3, 2), { code: "no-solution" });
});

test("an isomorphism has its image of x, its map and its matrix", () => {
  const aes = new Field("2^8", "0x11b");
  const isomorphisms = aes.isomorphisms(new Field("2^8", "0x11d"), INTEGER);
  assert.equal(isomorphisms.map(({ image }) => image).join(), "3,5,17,28,77,94,132,156");
  const [first] = isomorphisms;
  assert.equal(first.map("x^2"), "5");
  assert.equal(first.map("x^3", { notation: "polynomial" }), "x^3 + x^2 + x + 1");
  assert.equal(first.matrix().toArray()[0].join(""), "11111111");
  assert.throws(() => aes.isomorphisms(new Field(16)), { code: "field-mismatch" });
  assert.throws(() => aes.isomorphisms("0x11d"), { code: "invalid-argument" });
});

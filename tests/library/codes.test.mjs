import assert from "node:assert/strict";
import { test } from "node:test";
import { Field, IntegersMod, init, LinearCode } from "galois-lab";
import { assertRefused, fieldOf, INTEGER, vectors } from "./support.mjs";

await init();

test("every vector holds", () => {
  for (const given of vectors("codes")) {
    const field = fieldOf(given);
    if (given.kind === "linear") {
      const code = LinearCode.fromGenerator(field.matrix(given.generator));
      assert.equal(code.minimumDistance(), given.distance);
      assert.deepEqual(code.weightDistribution(), given.weights);
      continue;
    }
    const { length, dimension, distance, firstRoot, message, codeword, errors } = given;
    const code =
      given.kind === "bch"
        ? LinearCode.bch(field, length, distance)
        : LinearCode.reedSolomon(field, length, dimension, { firstRoot });
    assert.deepEqual([code.length, code.dimension], [length, dimension]);
    assert.deepEqual(code.encode(message, INTEGER), codeword);
    assert.deepEqual(code.decode(given.received, INTEGER), { codeword, message, errors });
  }
});

test("a word reads back in any notation, in small fields and large", () => {
  for (const order of ["2^8", "3^2", "257", "2^16", "2^100"]) {
    const code = LinearCode.reedSolomon(new Field(order), 8, 3);
    for (const notation of ["polynomial", "integer", "hex", "polynomial"]) {
      const word = code.encode(new Uint8Array([7, 0, 5]), { notation });
      const decoded = code.decode(word.with(0, 1).with(3, null), INTEGER);
      assert.deepEqual([decoded.message, decoded.errors], [["7", "0", "5"], [0]]);
    }
  }
});

test("the Golay code, its matrices and its dual", () => {
  const field = new Field(2);
  const golay = LinearCode.cyclic(field, 23, "x^11 + x^9 + x^7 + x^6 + x^5 + x + 1");
  assert.deepEqual([golay.dimension, golay.minimumDistance(), golay.isPerfect()], [12, 7, true]);
  assert.equal(golay.weightDistribution()[7], "253");
  assert.equal(golay.generator.multiply(golay.parityCheck.transpose()).rank(), 0);
  assert.deepEqual(golay.syndrome(golay.lightestWord()), Array(11).fill("0"));
  assert.deepEqual([golay.dual().minimumDistance(), golay.isMds()], [8, false]);
  assert.equal(LinearCode.fromParityCheck(golay.parityCheck).dimension, 12);
  assert.equal(LinearCode.cyclic(field, 7, [1, 1, 0, 1]).generatorPolynomial(), "x^3 + x + 1");
  assert.equal(LinearCode.cyclic(field, 7, 1).parityCheck, null);
});

test("a matrix that is not MDS names a singular submatrix", () => {
  const field = new Field("2^8", "0x11d");
  const powers = [0, 1, 2, 3, 4, 5].map((i) => [0, 1, 2, 3, 4].map((j) => `x^${i * j}`));
  assert.deepEqual(field.matrix(powers).singularSubmatrix(), { rows: [0, 2, 5], columns: [0, 3, 4] });
  assert.equal(field.matrix(powers.slice(0, 2)).singularSubmatrix(), null);
});

test("bad input is refused", () => {
  const field = new Field(8);
  const code = LinearCode.reedSolomon(field, 7, 3);
  assertRefused(() => code.decode([null, null, null, null, null, 0, 0]), "undecodable", /5 erasures/);
  assertRefused(() => code.decode([1, 2]), "size-mismatch", /7 symbols/);
  assertRefused(() => code.encode([]), "size-mismatch");
  assertRefused(() => code.encode([1, 8, 0]), "out-of-range", /^Symbol 2/);
  assertRefused(() => code.encode([1, null, 0]), "invalid-argument", /^Symbol 2/);
  assertRefused(() => code.decode([0, 0, undefined, 0, 0, 0, 0]), "invalid-argument", /^Symbol 3/);
  assertRefused(() => code.encode("123"), "invalid-argument");
  assertRefused(() => LinearCode.reedSolomon(field, 7, 3, { firstRoot: -1 }), "invalid-argument");
  assertRefused(() => LinearCode.reedSolomon(new IntegersMod(26), 7, 3), "invalid-argument", /Field/);
  assertRefused(() => LinearCode.fromGenerator([[1]]), "invalid-argument", /Matrix/);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { Field, IntegersMod, init } from "galois-lab";
import { assertRefused, INTEGER } from "./support.mjs";

await init();

test("codes go out in the narrowest array, and come back from any that holds them", () => {
  const types = [
    [new Field(2), Uint8Array],
    [new Field("2^8"), Uint8Array],
    [new Field(257), Uint16Array],
    [new Field("7^6"), Uint32Array],
    [new IntegersMod(2 ** 32), Uint32Array],
    [new Field("2^61 - 1"), BigUint64Array],
    [new Field("2^64"), BigUint64Array],
  ];
  for (const [ring, type] of types) {
    const entries = ring.randomInvertible(67, 1).toArray(INTEGER).slice(0, 3);
    const codes = ring.matrix(entries).toCodes();
    assert.ok(codes instanceof type);
    assert.deepEqual(Array.from(codes, String), entries.flat());
    const others =
      type === BigUint64Array ? [] : [Float64Array.from(codes), BigInt64Array.from(codes, BigInt)];
    for (const list of [codes, BigUint64Array.from(codes, BigInt), ...others]) {
      assert.deepEqual(ring.fromCodes(3, 67, list).toArray(INTEGER), entries);
    }
  }
});

test("a matrix shares nothing with the arrays that it came from or went to", () => {
  const list = Uint8Array.of(9, 2, 3, 1, 2, 9);
  const matrix = new Field(7).fromCodes(2, 2, list.subarray(1, 5));
  list.fill(0);
  matrix.toCodes().fill(0);
  assert.deepEqual(matrix.inverse().toCodes(), Uint8Array.of(2, 4, 6, 2));
});

test("a list that is not one code for each entry is refused, with the place at fault", () => {
  const field = new Field(7);
  for (const [list, code] of [
    [Uint8Array.of(1, 2, 7, 4), "out-of-range"],
    [Uint32Array.of(1, 2, 256, 4), "out-of-range"],
    [Int8Array.of(1, 2, -1, 4), "out-of-range"],
    [BigInt64Array.of(1n, 2n, 2n ** 40n, 4n), "out-of-range"],
    [Float64Array.of(1, 2, 1.5, 4), "invalid-argument"],
    [Float32Array.of(1, 2, Number.NaN, 4), "invalid-argument"],
  ]) {
    assert.throws(() => field.fromCodes(2, 2, list), { code, row: 2, column: 1 });
  }
  const bits = new Uint8Array(200).fill(1).fill(2, 175, 176);
  assert.throws(() => new Field(2).fromCodes(2, 100, bits), { code: "out-of-range", row: 2, column: 76 });
  assertRefused(() => field.fromCodes(2, 2, new Uint8Array(5)), "size-mismatch", /has 5/);
  assertRefused(() => field.fromCodes(2, 2, [1, 2, 3, 4]), "invalid-argument", /typed array/);
  assertRefused(() => field.fromCodes(0, 2, new Uint8Array(0)), "invalid-argument");
  assertRefused(() => field.fromCodes(1, 8193, new Uint8Array(8193)), "limit", /8192/);
  const large = new Field("2^65");
  assertRefused(() => large.fromCodes(1, 1, Uint8Array.of(1)), "limit", /2\^64/);
  assertRefused(() => large.matrix("1").toCodes(), "limit", /2\^64/);
});

test("rows of numbers mean what they do beside a row of text, or fail in the same way", () => {
  const outcome = (ring, rows, options) => {
    try {
      return ring.matrix(rows, options).toArray(INTEGER)[0];
    } catch ({ code, message, row, column }) {
      return { code, message, row, column };
    }
  };
  const orders = ["2", "7", "2^8", "3^2", "65537", "2^32 - 5", "2^61 - 1", "2^127 - 1", "2^100"];
  const numbers = [
    0,
    -0,
    1,
    6,
    7,
    16,
    101,
    256,
    -1,
    -7,
    -300,
    2 ** 32,
    2 ** 53 - 1,
    1 - 2 ** 53,
    2 ** 53,
    0.5,
  ];
  const rows = [...numbers, 5n, -5n, 2n ** 64n, null].map((entry) => [1, entry]);
  rows.push(Uint8Array.of(1, 200), Int16Array.of(1, -3), Float64Array.of(1, 2.5), BigUint64Array.of(1n, 5n));
  for (const ring of [...orders.map((order) => new Field(order)), new IntegersMod(26)]) {
    for (const options of [{}, { hex: true }]) {
      for (const row of rows) {
        const expected = outcome(ring, [Array.from(row), ["1", "0"]], options);
        assert.deepEqual(outcome(ring, [row, [1, 0]], options), expected, `${row} modulo ${ring.modulus}`);
      }
    }
  }
  assertRefused(() => new Field(7).matrix([Uint8Array.of(1, 2), Uint8Array.of(1)]), "ragged");
});

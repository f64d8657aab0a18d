import assert from "node:assert/strict";
import { test } from "node:test";
import { Field, IntegersMod, init } from "galois-lab";
import { assertRefused, fieldOf, INTEGER, vectors } from "./support.mjs";

await init();

test("rank, determinant and every method's inverse match the vectors", () => {
  for (const known of vectors("matrices")) {
    const matrix = fieldOf(known).matrix(known.matrix);
    assert.equal(matrix.rank(), known.rank);
    assert.equal(matrix.determinant(INTEGER), known.determinant);
    // Choosing Freyre's polynomials takes seconds in the largest fields.
    const freyre = /^\d{1,3}\^\d$/.test(known.order) ? ["freyre"] : [];
    for (const method of [undefined, "cycle", "gauss-jordan", ...freyre]) {
      const invert = () => matrix.inverse({ method }).toArray(INTEGER);
      if (known.inverse) assert.deepEqual(invert(), known.inverse);
      else assertRefused(invert, "singular");
    }
  }
});

test("a matrix comes from text, bytes or rows", () => {
  const field = new Field("7");
  const rows = [
    [1, "2"],
    [3n, -3],
  ];
  for (const source of ["1 2; 3 4", "1,2\n3,4", Buffer.from("\ufeff1\t2\r\n3\t4", "utf16le"), rows]) {
    assert.equal(field.matrix(source).toArray().join(";"), "1,2;3,4");
  }
});

test("a number keeps its value beside hex text", () => {
  assert.deepEqual(new Field("2^8").matrix([["0e", "10", 10]]).toArray(INTEGER), [["14", "16", "10"]]);
});

test("a bad entry is refused with its place", () => {
  const field = new Field("7");
  assert.throws(() => field.matrix("1 2; 3 ?"), { code: "syntax", row: 2, column: 2 });
  assert.throws(
    () => field.matrix("1 2; 3 ?"),
    (error) => Object.keys(error).join() === "code,row,column",
  );
  assert.throws(() => field.matrix([[1, ""]]), { code: "empty", row: 1, column: 2 });
  assert.throws(() => field.matrix([[1, null]]), { code: "invalid-argument", row: 1, column: 2 });
  assertRefused(() => field.matrix([[1, 2], [3]]), "ragged", /Row 2/);
  assertRefused(() => field.matrix("1 2 3; 4 5 6").inverse(), "not-square", /2 × 3/);
});

test("a seed gives one invertible matrix", () => {
  const field = new Field("2^8");
  const matrix = field.randomInvertible(20, 1);
  assert.equal(matrix.rank(), 20);
  assert.deepEqual(field.randomInvertible(20, "1").toArray(), matrix.toArray());
  assert.notDeepEqual(field.randomInvertible(20, 2).toArray(), matrix.toArray());
});

test("modulo 26, a matrix is invertible exactly when its determinant is a unit", () => {
  const ring = new IntegersMod(26);
  assert.equal(ring.matrix("2 1; 13 1").inverse().toArray().join(";"), "7,19;13,14");
  assertRefused(() => ring.matrix("2 4; 1 3").inverse(), "singular", /26/);
  assertRefused(() => new IntegersMod(1), "invalid-argument");
});

test("files and equations are read, or refused with their code", () => {
  for (const { name, order, encoding, text, rows, code } of vectors("files")) {
    const read = () => new Field(order).matrix(encoding ? new Uint8Array(Buffer.from(text, encoding)) : text);
    if (rows) assert.deepEqual(read().toArray(INTEGER), rows, name);
    else assertRefused(read, code);
  }
  const system = new Field(7).matrix("3x + 2y = 1\n5x - y = 3");
  assert.deepEqual(system.toArray().map(String), ["3,2,1", "5,6,3"]);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import * as library from "galois-lab";
import { assertRefused } from "./support.mjs";

test("nothing works before init, which may be called twice", async () => {
  assertRefused(() => new library.Field("7"), "not-initialized", /await init\(\)/);
  await Promise.all([library.init(), library.init()]);
  assert.equal(new library.Field("7").evaluate("1/2"), "4");
});

test("the package exports only what it promises", () => {
  assert.deepEqual(Object.keys(library).sort(), [
    "Field",
    "HillCipher",
    "IntegersMod",
    "LinearCode",
    "PolynomialRing",
    "init",
    "invertDecks",
  ]);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { Field, IntegersMod, init } from "galois-lab";
import { assertRefused } from "./support.mjs";

// The library keeps the engine's instance private, so catch it on its way in, to watch its memory.
let memory;
const instantiate = WebAssembly.instantiate;
WebAssembly.instantiate = async (...args) => {
  const instance = await instantiate(...args);
  if (instance.exports?.checkSide) memory = instance.exports.memory;
  return instance;
};
await init();

const MIB = 2 ** 20;

test("each limit refuses before allocating", () => {
  const [small, huge] = [new Field("7"), new Field("2^255 - 19")];
  const refusals = [
    [() => new Field("2^1025"), /1024/],
    [() => new Field("7^800"), /2\^2048/],
    [() => new Field("9".repeat(50_000)), /2\^2048/],
    [() => new IntegersMod("2^3000"), /2\^2048/],
    [() => small.randomInvertible(8193, 1), /8192/],
    [() => small.matrix("1 ".repeat(8193)), /8192/],
    [() => small.matrix(new Array(2 ** 31)), /8192/],
    [() => small.matrix([new Array(2 ** 31)]), /8192/],
    [() => huge.matrix(Array(8192).fill(Array(8192).fill(1))), /1024 MiB/],
    [() => huge.randomInvertible(8192, 1), /1024 MiB/],
    [() => small.randomInvertible(65, 1).inverse({ method: "cycle" }), /64/],
    [() => small.matrix(new Uint8Array(128 * MIB + 1)), /128 MiB/],
    [() => small.matrix("1".repeat(128 * MIB + 1)), /128 MiB/],
    [() => small.evaluate("1".repeat(128 * MIB + 1)), /128 MiB/],
    [() => small.evaluate(`${"(".repeat(201)}1${")".repeat(201)}`), /200/],
    [() => small.evaluate("3^(2^4096)"), /4096/],
  ];
  for (const [call, message] of refusals) {
    assertRefused(call, "limit", message);
    assert.ok(memory.buffer.byteLength < 16 * MIB, `${call} allocated`);
  }
});

test("100,000 calls leave nothing behind, whether they succeed or fail", () => {
  const round = (i) => {
    const field = new Field("2^8", i % 2 ? "0x11b" : undefined);
    field
      .matrix(`1 ${i % 256}; 0 1`)
      .inverse()
      .toArray();
    assert.throws(() => field.evaluate("1/0"));
  };
  for (let i = 0; i < 100; i++) round(i);
  const before = memory.buffer.byteLength;
  for (let i = 0; i < 20_000; i++) round(i);
  assert.equal(memory.buffer.byteLength, before);
});

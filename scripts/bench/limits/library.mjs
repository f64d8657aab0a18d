// node library.mjs CASE [FILE]: tries a case in a fresh process, and prints what came of it as JSON.
import { readFileSync } from "node:fs";
import { loadLibrary } from "../lib/library.mjs";

/** @type {import("./cases.mjs").Case} */
const { order = "251", expression, size, stepped } = JSON.parse(process.argv[2] ?? "");
const { Field } = await loadLibrary();
const bytes = process.argv[3] && readFileSync(process.argv[3]);

const start = performance.now();
try {
  const field = new Field(order);
  if (expression) field.evaluate(expression);
  if (size) field.randomInvertible(size, 1).inverse(stepped ? { method: "cycle" } : {});
  if (bytes) field.matrix(bytes);
  console.log("{}");
} catch (error) {
  const { code, message } = /** @type {Error & { code?: string }} */ (error);
  console.log(JSON.stringify({ code, message, time: performance.now() - start }));
}

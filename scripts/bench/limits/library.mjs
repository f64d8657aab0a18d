// node library.mjs CASE [FILE [string]]: tries a case in a fresh process, and prints what came of it as JSON.
import { readFileSync } from "node:fs";
import { loadLibrary } from "../lib/library.mjs";

/** @type {import("./cases.mjs").Case} */
const { order = "251", expression, size, stepped } = JSON.parse(process.argv[2] ?? "");
const { Field } = await loadLibrary();
const bytes = process.argv[3] && readFileSync(process.argv[3]);
const content = bytes && process.argv[4] ? bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8") : bytes;

const start = performance.now();
try {
  const field = new Field(order);
  if (expression) field.evaluate(expression);
  if (size) field.randomInvertible(size, 1).inverse(stepped ? { method: "cycle" } : {});
  if (content) field.matrix(content);
  console.log("{}");
} catch (error) {
  const { code, message } = /** @type {Error & { code?: string }} */ (error);
  console.log(JSON.stringify({ code, message, time: performance.now() - start }));
}

// Peak memory of making a matrix and inverting it, against three times its packed size plus 32 MB.
import { join } from "node:path";
import { Failure, output } from "../lib/run.mjs";
import { fieldArguments, fieldName } from "./lib/classes.mjs";
import { table } from "./lib/table.mjs";

/** One for each kind of kernel, with the bits that a packed entry takes. */
const CASES = [
  { order: "2", n: 8192, bits: 1 },
  { order: "251", n: 3000, bits: 8 },
  { order: "2^61-1", n: 800, bits: 64 },
  { order: "2^255-19", n: 400, bits: 256 },
  { order: "(2^521-1)^2", n: 128, bits: 1088 },
  { order: "7^3", n: 1100, bits: 16 },
  { order: "2^250", n: 256, bits: 256 },
];

export default function measure() {
  const rows = CASES.map((size) => {
    const probe = join(import.meta.dirname, "lib/peak-memory.mjs");
    const peak = output([process.execPath, probe, fieldArguments(size)[0], `${size.n}`]);
    if (peak === undefined) throw new Failure(`Measuring memory over ${fieldName(size)} failed.`);
    const packed = (size.n ** 2 * size.bits) / 8;
    const megabytes = [packed, Number(peak), 3 * packed + 32e6].map(
      (bytes) => `${(bytes / 1e6).toFixed(1)} MB`,
    );
    return [fieldName(size), size.n, ...megabytes];
  });
  return `## Memory\n\n${table(["Field", "n", "Packed matrix", "Peak", "At most"], rows)}`;
}

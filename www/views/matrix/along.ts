import type { Along } from "#wasm";
import { range } from "../../components/measure.ts";

// The slice keeps the line of an expansion by cofactors as one number: 0 leaves the choice to the engine,
// i stands for row i, and −j for column j.

export function alongChoices(side: number): { value: number; label: string }[] {
  const numbers = range(1, side + 1);
  return [
    { value: 0, label: "Most zeros" },
    ...numbers.map((i) => ({ value: i, label: `Row ${i}` })),
    ...numbers.map((j) => ({ value: -j, label: `Column ${j}` })),
  ];
}

/** Nothing, too, for a line that the matrix has lost. */
export function alongOf(line: number, side: number): Along | undefined {
  if (line === 0 || Math.abs(line) > side) return undefined;
  return line > 0 ? { row: line - 1 } : { column: -line - 1 };
}

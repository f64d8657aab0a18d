import type { MatrixData } from "#wasm";
import { useGridReading } from "../../components/grid/reading.ts";
import { type LargeReading, useLargeReading } from "../../components/large/reading.ts";
import type { LargeSource } from "../../components/large/source.ts";
import type { Answer } from "../../engine/hooks.ts";
import { useField } from "../../state/field.ts";
import { blankSheet, type Sheet } from "../../state/sheet.ts";
import { matrixSlice } from "./slice.ts";
import type { Size } from "./tasks.ts";

/** One of a task's matrices: a grid, unless a large matrix stands in front of that. */
export interface Input {
  sheet: Sheet;
  reading: Answer<"readGrid">;
  large?: LargeReading;
  /** From whichever is in front. */
  matrix?: MatrixData;
  size?: Size;
  pending: boolean;
}

const NO_SHEET = blankSheet(1, 1);

/** With neither a sheet nor a source, it reads nothing. */
export function useInput(sheet: Sheet | undefined, source: LargeSource | null): Input {
  const field = useField();
  const hex = matrixSlice.state.hex && field?.binary;
  const reading = useGridReading(sheet && !source ? field?.spec : undefined, sheet ?? NO_SHEET, hex);
  const large = useLargeReading(field?.spec, source);
  const { matrix, size, pending } = large ?? { ...reading.latest, size: sheet, pending: reading.pending };
  return { sheet: sheet ?? NO_SHEET, reading, large, matrix, size, pending };
}

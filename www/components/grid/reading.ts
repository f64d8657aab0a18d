import { useMemo } from "preact/hooks";
import type { FieldSpec } from "#wasm";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { notation } from "../../state/document.ts";
import { cellsOf, type Sheet } from "../../state/sheet.ts";

/**
 * Reads a sheet in a field: each cell as it is shown, or its problem, and the matrix if every cell is good.
 * `hex` is left out where the user cannot choose hex input.
 */
export function useGridReading(
  field: FieldSpec | undefined,
  sheet: Sheet,
  hex?: boolean,
  shown = notation.value,
): Answer<"readGrid"> {
  const cells = useMemo(() => cellsOf(sheet), [sheet]);
  return useEngine("readGrid", field && [field, cells, hex, shown]);
}

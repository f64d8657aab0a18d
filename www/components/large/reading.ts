import { useMemo } from "preact/hooks";
import type { FieldSpec, Markup, MatrixData } from "#wasm";
import { useEngine, type Work } from "../../engine/hooks.ts";
import { LONGEST_SIDE } from "../../state/sheet.ts";
import { type Holding, holdingOf } from "./held.ts";
import type { LargeSource } from "./source.ts";

/** A source, and what has been made of it in the field. */
export interface LargeReading {
  source: LargeSource;
  /** Only for a matrix that was opened or pasted. */
  holding?: Holding;
  work: Work;
  pending: boolean;
  matrix?: MatrixData;
  /** While a text is read again, its size is taken to stay. */
  size?: Pick<MatrixData, "rows" | "columns">;
  /** On how it was read. */
  notes?: Markup[];
}

export function useLargeReading(
  field: FieldSpec | undefined,
  source: LargeSource | null,
): LargeReading | undefined {
  const recipe = source && "seed" in source ? source : undefined;
  const id = source && "id" in source ? source.id : undefined;
  const holding = useMemo(() => (id === undefined ? undefined : holdingOf(id)), [id])?.value;
  const held = holding?.held;
  const generated = useEngine("randomInvertible", field && recipe && [field, recipe.size, recipe.seed]);
  const read = useEngine(
    "readMatrix",
    field && held && [field, held.content, { hex: held.hex, answers: held.answers ?? [] }],
  );

  if (!source) return undefined;
  if (recipe) {
    const { value, pending } = generated;
    const size = recipe.size <= LONGEST_SIDE ? { rows: recipe.size, columns: recipe.size } : undefined;
    return { source, work: generated, pending, matrix: value, size };
  }
  return {
    source,
    holding,
    work: read,
    pending: read.pending || holding?.state === "fetching",
    matrix: read.value?.matrix,
    size: read.latest?.matrix,
    notes: read.value?.notes,
  };
}

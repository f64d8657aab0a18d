import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Markup } from "#wasm";
import { Maths } from "../Maths.tsx";
import { widest } from "../measure.ts";
import { VirtualGrid } from "./VirtualGrid.tsx";

/** A matrix of markup, in brackets. */
export function MatrixView({ label, entries }: { label: string; entries: Markup[][] }): JSX.Element {
  const cellWidth = useMemo(() => widest(entries.flat()) + 0.8, [entries]);
  const columns = entries[0]?.length ?? 0;
  return (
    <div class="matrix-view" style={{ maxWidth: `${columns * Math.max(cellWidth + 1.5, 3) + 1}rem` }}>
      <VirtualGrid
        label={label}
        role="table"
        rows={entries.length}
        columns={columns}
        cellWidth={cellWidth}
        cellHeight={1.95}
        cell={(row, column) => (
          <span>
            <Maths text={entries[row]?.[column] ?? ""} />
          </span>
        )}
      />
    </div>
  );
}

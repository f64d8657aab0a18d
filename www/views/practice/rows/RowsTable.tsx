import type { JSX } from "preact";
import type { Table } from "#wasm";
import { Maths } from "../../../components/Maths.tsx";
import { Scroller } from "../../../components/Scroller.tsx";

/** A small matrix with its rows named, and a rule between its halves. */
export function RowsTable({ label, table }: { label: string; table: Table }): JSX.Element {
  const split = table.groups[0]?.span;
  return (
    <Scroller class="practice-rows" tabIndex={0}>
      <table aria-label={label}>
        <tbody>
          {table.rows.map((row) => (
            <tr key={row.id}>
              <th scope="row">
                <Maths text={row.label} />
              </th>
              {row.cells.map((cell, column) => (
                <td key={column} data-role={cell.role} data-rule={column === split || undefined}>
                  <Maths text={cell.text} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

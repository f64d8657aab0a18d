import type { JSX } from "preact";
import type { Cell, Markup, Printed, Table } from "#wasm";
import { Maths } from "../Maths.tsx";
import { plainText, say } from "../markup.ts";
import { PictureView } from "../PictureView.tsx";
import { groupStarts } from "../stepper/geometry.ts";
import "./paper.css";

/** Tables side by side. Each stays on one sheet, and shrinks if the line is too short for it. */
export function PrintedTables({ tables }: { tables: Printed[] }): JSX.Element | null {
  if (tables.length === 0) return null;
  return (
    <div class="printed-tables">
      {tables.map(({ table, room, bracketed }, index) => (
        <figure key={index} style={{ "--room": room }}>
          {table.caption && (
            <figcaption>
              <Maths text={table.caption} />
            </figcaption>
          )}
          {table.picture ? (
            <PictureView
              picture={table.picture}
              label={`A picture of ${plainText(table.caption ?? "the matrix")}`}
              width={`${Math.min(room, (room * table.picture.width) / table.picture.height)}em`}
            />
          ) : (
            <div class={bracketed ? "printed-brackets" : undefined}>
              <Grid table={table} />
            </div>
          )}
        </figure>
      ))}
    </div>
  );
}

function Grid({ table }: { table: Table }): JSX.Element {
  const { groups, columns, rows } = table;
  const labelled = rows.some(({ label }) => label);
  const ruled = groupStarts(table).slice(1);
  return (
    <table>
      <thead>
        {groups.length > 0 && (
          <tr>
            {labelled && <td />}
            {groups.map(({ label, span }, i) => (
              <Heading key={i} text={label} scope="col" span={span} />
            ))}
          </tr>
        )}
        {columns.some(({ label }) => label) && (
          <tr class="printed-headings">
            {labelled && <td />}
            {columns.map(({ label }, j) => (
              <Heading key={j} text={label} scope="col" />
            ))}
          </tr>
        )}
      </thead>
      <tbody>
        {rows.map(({ label, cells, note }, i) => (
          <tr key={i}>
            {labelled && <Heading text={label} scope="row" />}
            {columns.map((_, j) => (
              <Entry key={j} cell={cells[j]} ruled={ruled.includes(j)} />
            ))}
            {note && (
              <td class="printed-note">
                <span>
                  <Maths text={note} />
                </span>
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Heading({ text, scope, span }: { text?: Markup; scope: "row" | "col"; span?: number }): JSX.Element {
  if (!text) return <td colSpan={span} />;
  return (
    <th scope={scope} colSpan={span}>
      <Maths text={text} />
    </th>
  );
}

function Entry({ cell, ruled }: { cell: Cell | undefined; ruled: boolean }): JSX.Element {
  const role = cell?.role === "changed" && cell.text === "" ? "blank" : cell?.role;
  return (
    <td
      data-role={role}
      data-new={cell?.before !== undefined || role === "changed" || undefined}
      data-ruled={ruled || undefined}
    >
      <span>
        <Maths text={cell?.text ?? ""} />
        {cell?.unwritten && (
          <small>
            <Maths text={say` (→ ${cell.unwritten})`} />
          </small>
        )}
      </span>
    </td>
  );
}

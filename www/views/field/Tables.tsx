import type { JSX } from "preact";
import type { Markup, OperationTable, TableSpec } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { math, plainText, say } from "../../components/markup.ts";
import { Select } from "../../components/Select.tsx";
import { Answered } from "../../components/Status.tsx";
import { Switch } from "../../components/Switch.tsx";
import { Working } from "../../components/Working.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import type { Place } from "../../state/sheet.ts";
import { Board } from "./Board.tsx";
import { CopyMenu } from "./CopyMenu.tsx";
import { fieldSlice, OPERATIONS } from "./slice.ts";

const ORDERS = [
  { value: false, label: "By code" },
  { value: true, label: "By power" },
];

export function Tables(): JSX.Element {
  const field = useField();
  const { operation, byPower, row, column } = fieldSlice.state;
  const answer = useEngine(
    "operationTable",
    field && [{ field: field.spec, operation, byPower, notation: notation.value }],
  );
  const spec = answer.asked?.[0];
  const selectedIn = ({ labels }: OperationTable): Place => ({
    row: Math.min(row, labels.length - 1),
    column: Math.min(column, labels.length - 1),
  });

  return (
    <>
      <section class="card field-main field-table" aria-label="Table">
        <div class="card-head">
          <Switch
            label="Operation"
            value={operation}
            options={OPERATIONS}
            onChange={(operation) => fieldSlice.set({ operation })}
          />
          <Select
            label="Order"
            value={byPower}
            options={ORDERS}
            onChange={(byPower) => fieldSlice.set({ byPower })}
          />
          <CopyMenu
            name={operation}
            extent="The whole table"
            write={answer.value && spec && ((call, form) => call("exportTable", spec, form))}
          />
        </div>
        {!field && <p class="placeholder">The table appears once the field above is valid.</p>}
        <Answered answer={answer}>
          {(table) => (
            <Board
              table={table}
              operation={spec?.operation ?? operation}
              selected={selectedIn(table)}
              onSelect={(place) => fieldSlice.set(place)}
            />
          )}
        </Answered>
      </section>
      {answer.latest && spec && (
        <CellCard
          spec={spec}
          labels={answer.latest.labels}
          wait={answer.pending}
          {...selectedIn(answer.latest)}
        />
      )}
    </>
  );
}

interface CellCardProps extends Place {
  spec: TableSpec;
  labels: Markup[];
  wait: boolean;
}

/** The selected cell's working. Its two lists reach the cells of a picture that are too small to point at. */
function CellCard({ spec, labels, row, column, wait }: CellCardProps): JSX.Element {
  const answer = useEngine("explainTableCell", [spec, row, column], wait);
  const options = labels.map((label, value) => ({ value, label: plainText(label) }));
  return (
    <section class="card field-side field-cell" aria-label="How this entry was computed">
      <h2>
        <Maths
          text={
            spec.operation === "addition" ? say`The sum ${math("a + b")}` : say`The product ${math("a·b")}`
          }
        />
      </h2>
      <Select label="Row a" value={row} options={options} onChange={(row) => fieldSlice.set({ row })} />
      <Select
        label="Column b"
        value={column}
        options={options}
        onChange={(column) => fieldSlice.set({ column })}
      />
      <Answered answer={answer}>{({ lines }) => <Working lines={lines} />}</Answered>
      <p class="hint">Select any cell to see its working. Equal values have one colour, and 0 has none.</p>
    </section>
  );
}

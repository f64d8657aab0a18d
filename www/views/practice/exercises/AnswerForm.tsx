import type { JSX } from "preact";
import type { Kind, Posed } from "#wasm";
import { MatrixGrid } from "../../../components/grid/MatrixGrid.tsx";
import { useGridReading } from "../../../components/grid/reading.ts";
import { MathInput } from "../../../components/MathInput.tsx";
import { Maths } from "../../../components/Maths.tsx";
import { math, sup } from "../../../components/markup.ts";
import { range } from "../../../components/measure.ts";
import { cellsOf, type Sheet, withBlock } from "../../../state/sheet.ts";
import { practiceSlice } from "../slice.ts";

interface FormProps {
  kind: Kind;
  posed: Posed;
  mark(row: number, column: number): "good" | "bad" | undefined;
}

/** The boxes that an exercise's answer goes in. Whatever its kind, the answer is a grid of text. */
export function AnswerForm(props: FormProps): JSX.Element {
  switch (props.kind) {
    case "matrix":
    case "solve":
      return <MatrixAnswer {...props} />;
    case "euclid":
      return <EuclidAnswer {...props} />;
    case "irreducible":
      return <Decision />;
    default:
      return <Entry label={props.kind === "decode" ? "The word" : "Your answer"} row={0} column={0} />;
  }
}

const textAt = (row: number, column: number): string => practiceSlice.state.answer[row]?.[column] ?? "";

function type(row: number, column: number, text: string): void {
  const sheet = { rows: 1, columns: 1, cells: practiceSlice.state.answer };
  practiceSlice.set({ answer: withBlock(sheet, { row, column }, [[text]]).cells }, `answer ${row} ${column}`);
}

interface EntryProps {
  label: string;
  row: number;
  column: number;
  hideLabel?: boolean;
  mark?: "good" | "bad";
}

function Entry({ label, row, column, hideLabel, mark }: EntryProps): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: MathInput is the control
    <label class="practice-entry" data-mark={mark}>
      <span class={hideLabel ? "visually-hidden" : undefined}>{label}</span>
      <MathInput
        value={textAt(row, column)}
        invalid={mark === "bad"}
        onText={(text) => type(row, column, text)}
      />
    </label>
  );
}

function Decision(): JSX.Element {
  return (
    <>
      <div class="row practice-decision" role="radiogroup" aria-label="Your answer">
        {["Irreducible", "Reducible"].map((label) => (
          <label key={label} class="row">
            <input
              type="radio"
              name="decision"
              checked={textAt(0, 0) === label.toLowerCase()}
              onChange={() => type(0, 0, label.toLowerCase())}
            />
            {label}
          </label>
        ))}
      </div>
      {textAt(0, 0) === "reducible" && <Entry label="A factor" row={0} column={1} />}
    </>
  );
}

function MatrixAnswer({ kind, posed: { question, field }, mark }: FormProps): JSX.Element {
  const sheet: Sheet = { rows: question.rows, columns: question.columns, cells: practiceSlice.state.answer };
  const reading = useGridReading(field, sheet);
  return (
    <div class="practice-named practice-answer" style={{ "--columns": question.columns }}>
      <Maths text={kind === "solve" ? math("u =") : math("M", sup("-1"), " =")} />
      <MatrixGrid
        label="Your answer"
        sheet={sheet}
        onChange={(sheet, run) => practiceSlice.set({ answer: cellsOf(sheet) }, run)}
        reading={reading}
        mark={mark}
        fixedSize
        allowEmpty
      />
    </div>
  );
}

const EUCLID_COLUMNS = ["Q", "T_1", "T_2", "T_3"];

/** Plain boxes and not a grid, which would show −3 as its remainder. */
function EuclidAnswer({ posed: { question }, mark }: FormProps): JSX.Element {
  return (
    <>
      <table class="practice-euclid" aria-label="Euclid's table">
        <thead>
          <tr>
            <th scope="col">Row</th>
            {EUCLID_COLUMNS.map((name) => (
              <th key={name} scope="col">
                <Maths text={math(name)} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {question.start.map((cells, row) => (
            <tr key={`given ${row}`}>
              <th scope="row">given</th>
              {["", ...cells].map((cell, column) => (
                <td key={column}>
                  <Maths text={cell} />
                </td>
              ))}
            </tr>
          ))}
          {range(0, question.rows).map((row) => (
            <tr key={row}>
              <th scope="row">{row + 1}</th>
              {EUCLID_COLUMNS.map((name, column) => (
                <td key={name}>
                  <Entry
                    label={`Row ${row + 1}, ${name.replace("_", "")}`}
                    row={row}
                    column={column}
                    mark={mark(row, column)}
                    hideLabel
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Entry label="The inverse" row={question.rows} column={0} mark={mark(question.rows, 0)} />
    </>
  );
}

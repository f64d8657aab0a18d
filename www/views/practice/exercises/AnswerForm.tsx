import type { JSX } from "preact";
import type { AnswerPart, AnswerShape, FieldSpec } from "#wasm";
import { MatrixGrid } from "../../../components/grid/MatrixGrid.tsx";
import { useGridReading } from "../../../components/grid/reading.ts";
import { MathInput } from "../../../components/MathInput.tsx";
import { Maths } from "../../../components/Maths.tsx";
import { math, plainText, say } from "../../../components/markup.ts";
import { range } from "../../../components/measure.ts";
import { notation } from "../../../state/document.ts";
import { cellsOf, type Sheet, withBlock } from "../../../state/sheet.ts";
import { practiceSlice } from "../slice.ts";

interface FormProps<Is extends AnswerShape["is"] = AnswerShape["is"]> {
  shape: Extract<AnswerShape, { is: Is }>;
  field: FieldSpec;
  mark(row: number, column: number): "good" | "bad" | undefined;
}

/** The boxes that an exercise's answer goes in. Whatever its shape, the answer is a grid of text. */
export function AnswerForm({ shape, ...props }: FormProps): JSX.Element {
  switch (shape.is) {
    case "entry":
      return <Entry label={shape.label} row={0} column={0} />;
    case "matrix":
      return <MatrixAnswer part={shape} label="Your answer" first={0} {...props} />;
    case "parts":
      return <Parts shape={shape} {...props} />;
    case "euclid-table":
      return <EuclidAnswer shape={shape} {...props} />;
    case "decision":
      return <Decision />;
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

const DECISIONS = [
  { value: "irreducible", label: "Irreducible" },
  { value: "reducible", label: "Reducible" },
];

function Decision(): JSX.Element {
  return (
    <>
      <div class="row practice-decision" role="radiogroup" aria-label="Your answer">
        {DECISIONS.map(({ value, label }) => (
          <label key={value} class="row">
            <input
              type="radio"
              name="decision"
              checked={textAt(0, 0) === value}
              onChange={() => type(0, 0, value)}
            />
            {label}
          </label>
        ))}
      </div>
      {textAt(0, 0) === "reducible" && <Entry label="A factor" row={0} column={1} />}
    </>
  );
}

function Parts({ shape: { parts }, ...props }: FormProps<"parts">): JSX.Element {
  const firstRow = (index: number): number => parts.slice(0, index).reduce((sum, { rows }) => sum + rows, 0);
  return (
    <div class="practice-question">
      {parts.map((part, index) => (
        <MatrixAnswer
          key={index}
          part={part}
          label={`Your ${plainText(part.name)}`}
          first={firstRow(index)}
          {...props}
        />
      ))}
    </div>
  );
}

function withRows(cells: string[][], first: number, rows: string[][]): string[][] {
  const height = Math.max(cells.length, first + rows.length);
  return range(0, height).map((row) => rows[row - first] ?? cells[row] ?? []);
}

interface MatrixAnswerProps extends Omit<FormProps, "shape"> {
  part: AnswerPart;
  label: string;
  /** Its first row in the whole answer. */
  first: number;
}

function MatrixAnswer({
  part: { name, rows, columns },
  label,
  first,
  field,
  mark,
}: MatrixAnswerProps): JSX.Element {
  const { answer } = practiceSlice.state;
  const sheet: Sheet = { rows, columns, cells: answer.slice(first, first + rows) };
  // Marking reads these notations. The grid does not, and would show another element or none.
  const showsTyped = notation.value === "vector" || notation.value === "hex-low-first";
  const reading = useGridReading(showsTyped ? undefined : field, sheet);
  return (
    <div class="practice-named practice-answer" style={{ "--columns": columns }}>
      <span>
        <Maths text={say`${name} ${math("=")}`} />
      </span>
      <MatrixGrid
        label={label}
        sheet={sheet}
        onChange={(sheet, run) => practiceSlice.set({ answer: withRows(answer, first, cellsOf(sheet)) }, run)}
        reading={reading}
        mark={(row, column) => mark(first + row, column)}
        fixedSize
        allowEmpty
      />
    </div>
  );
}

/** Plain boxes and not a grid, which would show −3 as its remainder. */
function EuclidAnswer({ shape: { headings, given, rows }, mark }: FormProps<"euclid-table">): JSX.Element {
  return (
    <>
      <table class="practice-euclid" aria-label="Euclid's table">
        <thead>
          <tr>
            <th scope="col">Row</th>
            {headings.map((name, column) => (
              <th key={column} scope="col">
                <Maths text={name} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {given.map((cells, row) => (
            <tr key={`given ${row}`}>
              <th scope="row">given</th>
              {cells.map((cell, column) => (
                <td key={column}>
                  <Maths text={cell} />
                </td>
              ))}
            </tr>
          ))}
          {range(0, rows).map((row) => (
            <tr key={row}>
              <th scope="row">{row + 1}</th>
              {headings.map((name, column) => (
                <td key={column}>
                  <Entry
                    label={`Row ${row + 1}, ${plainText(name).replace("_", "")}`}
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
      <Entry label="The inverse" row={rows} column={0} mark={mark(rows, 0)} />
    </>
  );
}

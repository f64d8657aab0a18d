import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Markup } from "#wasm";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say, sup } from "../../components/markup.ts";
import { Select } from "../../components/Select.tsx";
import { Status } from "../../components/Status.tsx";
import { useAction } from "../../engine/hooks.ts";
import { useField } from "../../state/field.ts";
import { identity, tabulate } from "../../state/sheet.ts";
import { matrixSlice } from "./slice.ts";
import { takeCells } from "./take.ts";

const PATTERNS = [
  { value: "identity", label: "The identity" },
  { value: "circulant", label: "A circulant matrix" },
  { value: "vandermonde", label: "A Vandermonde matrix" },
  { value: "cauchy", label: "A Cauchy matrix" },
  { value: "companion", label: "A companion matrix" },
] as const;

type Choice = (typeof PATTERNS)[number]["value"];

const LABELS = {
  row: "First row",
  points: "Points",
  rows: "For the rows",
  columns: "For the columns",
  polynomial: "Polynomial",
};

type Box = keyof typeof LABELS;

const FORMS: Record<Choice, { boxes: Box[]; rule?: Markup }> = {
  identity: { boxes: [] },
  circulant: { boxes: ["row"], rule: "Each row is the one above, turned one place to the right." },
  vandermonde: {
    boxes: ["points"],
    rule: say`A point ${math("a")} gives the row ${math("1, a, a", sup(2), ", …")}. Two equal points make it singular.`,
  },
  cauchy: {
    boxes: ["rows", "columns"],
    rule: say`A row's ${math("a")} and a column's ${math("b")} give the entry ${math("1/(a - b)")}. All of them must differ.`,
  },
  companion: {
    boxes: ["polynomial"],
    rule: "It has ones below the diagonal, and the lower coefficients, negated, down the last column.",
  },
};

/** Outside the form, so that what was typed is still there when the menu opens again. */
const draft = signal<{ choice: Choice; texts: Partial<Record<Box, string>> }>({
  choice: "identity",
  texts: {},
});

/** Replaces M by a matrix that follows from a few elements. */
export function FillForm({ close }: { close(): void }): JSX.Element {
  const field = useField();
  const action = useAction();
  const { choice, texts: typed } = draft.value;
  const polynomial = field && field.degree > 1 ? "z^3 + z + x" : "x^3 + x + 1";
  const texts = { row: "2, 3, 1, 1", points: "1, 2, 3", rows: "0, 1", columns: "2, 3", polynomial, ...typed };
  const { boxes, rule } = FORMS[choice];
  const edit = (change: Partial<typeof draft.value>): void => {
    draft.value = { ...draft.value, ...change };
    action.clear();
  };

  const fill = (event: Event): void => {
    event.preventDefault();
    action.run(async (call) => {
      if (!field) return;
      const { hex, matrix } = matrixSlice.state;
      const cells =
        choice === "identity"
          ? tabulate(matrix.rows, matrix.columns, identity)
          : await call("fillCells", field.spec, { is: choice, ...texts }, hex && field.binary);
      takeCells(cells, hex);
      close();
    });
  };

  return (
    <form class="stack matrix-fill" aria-label="Fill the grid" onSubmit={fill}>
      <div class="row">
        <Select label="Fill with" value={choice} options={PATTERNS} onChange={(choice) => edit({ choice })} />
        <button type="submit" class="small" disabled={!field}>
          Fill
        </button>
      </div>
      {boxes.map((box) => (
        // biome-ignore lint/a11y/noLabelWithoutControl: MathInput is the control
        <label key={box} class="labelled">
          <span>{LABELS[box]}</span>
          <MathInput value={texts[box]} onText={(text) => edit({ texts: { ...typed, [box]: text } })} />
        </label>
      ))}
      {rule && (
        <p class="hint">
          <Maths text={rule} />
        </p>
      )}
      <Status of={action} />
    </form>
  );
}

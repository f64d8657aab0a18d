import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { MatrixData } from "#wasm";
import { useEngine } from "../../engine/hooks.ts";
import { notation } from "../../state/document.ts";
import { fitsGrid, type Place } from "../../state/sheet.ts";
import { MatrixView } from "../grid/MatrixView.tsx";
import { clamp } from "../measure.ts";
import { Answered } from "../Status.tsx";
import { DRAWN_WHOLE } from "../viewport.ts";
import { Entries, type View } from "./Entries.tsx";
import { Overview } from "./Overview.tsx";
import "./large.css";

interface MatrixDisplayProps {
  /** For labels, such as "inverse". */
  name: string;
  matrix: MatrixData;
}

/** A matrix of any size, in the chosen notation. */
export function MatrixDisplay({ name, matrix }: MatrixDisplayProps): JSX.Element {
  if (fitsGrid(matrix)) return <Bracketed name={name} matrix={matrix} />;
  return <Explorer key={`${matrix.rows} ${matrix.columns}`} name={name} matrix={matrix} />;
}

function Bracketed({ name, matrix }: MatrixDisplayProps): JSX.Element {
  const shown = useEngine("showColumns", [matrix, 0, matrix.columns, notation.value]);
  return (
    <Answered answer={shown}>
      {(entries) => <MatrixView label={`Entries of the ${name}`} entries={entries} />}
    </Answered>
  );
}

/** The whole matrix as a picture, and under it the entries at any place. */
function Explorer({ name, matrix }: MatrixDisplayProps): JSX.Element {
  const [place, setPlace] = useState<Place>({ row: 0, column: 0 });
  const [view, setView] = useState<View>();
  // A long vector is drawn whole, so its view tells nothing of what is in sight.
  const around: View = { rows: [place.row, place.row + 1], columns: [place.column, place.column + 1] };
  const marked = matrix.rows * matrix.columns <= DRAWN_WHOLE ? around : view;

  return (
    <div class="stack large-explorer">
      <Overview name={name} matrix={matrix} view={marked} onPick={setPlace} />
      <div class="row">
        <span class="large-size">
          {matrix.rows} × {matrix.columns}
        </span>
        <span class="muted large-go">Go to</span>
        <Ordinal
          label="row"
          index={place.row}
          count={matrix.rows}
          onIndex={(row) => setPlace({ ...place, row })}
        />
        <Ordinal
          label="column"
          index={place.column}
          count={matrix.columns}
          onIndex={(column) => setPlace({ ...place, column })}
        />
      </div>
      <Entries name={name} matrix={matrix} place={place} onPlace={setPlace} view={view} onView={setView} />
    </div>
  );
}

interface OrdinalProps {
  label: string;
  index: number;
  count: number;
  onIndex(index: number): void;
}

/** A box that counts from 1. It keeps what is being typed, even while that is no place in the matrix. */
function Ordinal({ label, index, count, onIndex }: OrdinalProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  return (
    <label class="labelled">
      {label}
      <input
        type="number"
        min={1}
        max={count}
        value={typed ?? index + 1}
        onBlur={() => setTyped(undefined)}
        onInput={({ currentTarget: { value, valueAsNumber } }) => {
          setTyped(value);
          if (value) onIndex(clamp(Math.round(valueAsNumber), 1, count) - 1);
        }}
      />
    </label>
  );
}

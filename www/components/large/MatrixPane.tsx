import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Markup, MatrixData } from "#wasm";
import type { Place } from "../../state/sheet.ts";
import { ExportMenu } from "../formats/ExportMenu.tsx";
import { Maths } from "../Maths.tsx";
import { clamp } from "../measure.ts";
import { Entries, type View } from "./Entries.tsx";
import { Overview } from "./Overview.tsx";

interface MatrixPaneProps {
  /** For labels and for the downloaded file. */
  name: string;
  title: Markup;
  matrix: MatrixData | undefined;
  /** What stands in its place until there is one. */
  children: ComponentChildren;
}

export function MatrixPane({ name, title, matrix, children }: MatrixPaneProps): JSX.Element {
  return (
    <section class="card large-pane" aria-label={`The ${name}`}>
      <div class="card-head">
        <h2>
          <Maths text={title} /> <span class="hint">{matrix && `${matrix.rows} × ${matrix.columns}`}</span>
        </h2>
        {matrix && <ExportMenu matrix={matrix} name={name} />}
      </div>
      {matrix ? <Explorer name={name} matrix={matrix} /> : <div class="large-waiting">{children}</div>}
    </section>
  );
}

/** The whole matrix as a picture, and under it the entries at any place. */
function Explorer({ name, matrix }: { name: string; matrix: MatrixData }): JSX.Element {
  const [place, setPlace] = useState<Place>({ row: 0, column: 0 });
  const [view, setView] = useState<View>();

  return (
    <>
      <Overview name={name} matrix={matrix} view={view} onPick={setPlace} />
      <div class="row">
        <span class="muted">Go to</span>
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
    </>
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

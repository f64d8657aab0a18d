import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { AlphabetSpec, FieldSpec } from "#wasm";
import { MatrixGrid } from "../../components/grid/MatrixGrid.tsx";
import { SizeControl } from "../../components/grid/SizeControl.tsx";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Popover } from "../../components/Popover.tsx";
import { Status } from "../../components/Status.tsx";
import { randomSeed } from "../../components/seed.ts";
import { WidenButton } from "../../components/Widen.tsx";
import { type Answer, useAction } from "../../engine/hooks.ts";
import { choiceOf } from "../../state/field.ts";
import { identity, type Sheet, sheetOf } from "../../state/sheet.ts";
import { matrixSlice } from "../matrix/slice.ts";
import { cipherSlice } from "./slice.ts";

const setKey = (key: Sheet, run?: string): void => cipherSlice.set({ key, step: 0 }, run);
const editKey = (key: Sheet, run?: string): void => (run ? cipherSlice.set({ key }, run) : setKey(key));

function invert(matrix: Sheet, field: FieldSpec): void {
  matrixSlice.open(
    { ...matrixSlice.defaults, matrix, method: "gauss-jordan" },
    { field: choiceOf(field), notation: "integer" },
  );
}

interface KeyCardProps {
  alphabet: AlphabetSpec;
  field: FieldSpec | undefined;
  reading: Answer<"readGrid">;
  /** Its problem is the reason that the matrix is no key. */
  inverse: Answer<"inverse">;
}

export function KeyCard({ alphabet, field, reading, inverse }: KeyCardProps): JSX.Element {
  const { key } = cipherSlice.state;
  const random = useAction();
  const randomise = (): void =>
    random.run(async (call) => {
      if (!field) return;
      const seed = String(randomSeed());
      setKey(
        sheetOf(await call("writeMatrix", await call("randomInvertible", field, key.rows, seed), "integer")),
      );
    });

  return (
    <section class="card" aria-label="Key">
      <div class="card-head">
        <h2>
          <Maths text={say`Key ${math("K")}`} />
        </h2>
        <SizeControl sheet={key} onChange={setKey} fill={identity} square />
        <WidenButton what="key" />
      </div>
      <MatrixGrid label="Entries of the key" sheet={key} onChange={editKey} reading={reading} />
      <Status of={inverse} />
      <div class="row">
        <button
          type="button"
          class="small"
          title="A random invertible key"
          disabled={!field}
          onClick={randomise}
        >
          Random
        </button>
        <Popover class="small" label="From a word" disabled={!field}>
          {(close) => <KeyWord alphabet={alphabet} close={close} />}
        </Popover>
        {field && reading.latest?.matrix && (
          <button
            type="button"
            class="link"
            title="Step by step, in the Matrix tab"
            onClick={() => invert(key, field)}
          >
            Invert it
          </button>
        )}
      </div>
      <Status of={random} />
    </section>
  );
}

function KeyWord({ alphabet, close }: { alphabet: AlphabetSpec; close(): void }): JSX.Element {
  const [word, setWord] = useState("");
  const action = useAction();
  const submit = (event: Event): void => {
    event.preventDefault();
    action.run(async (call) => {
      setKey(sheetOf(await call("keyFromWord", alphabet, word)));
      close();
    });
  };
  return (
    <form class="stack cipher-word" onSubmit={submit}>
      <p class="hint">Its symbols fill the key row by row, as HILL fills a 2 × 2 key.</p>
      <div class="row">
        <MathInput aria-label="Key word" data-autofocus value={word} onText={setWord} />
        <button type="submit">Use</button>
      </div>
      <Status of={action} />
    </form>
  );
}

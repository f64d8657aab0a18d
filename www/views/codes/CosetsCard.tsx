import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { CosetRow } from "#wasm";
import { Pager } from "../../components/catalogue/Catalogue.tsx";
import { Maths } from "../../components/Maths.tsx";
import { Scroller } from "../../components/Scroller.tsx";
import { Answered } from "../../components/Status.tsx";
import { Switch } from "../../components/Switch.tsx";
import { useEngine } from "../../engine/hooks.ts";
import type { CodeCardProps } from "./FactsCard.tsx";

const PAGE = 32;
const TABLES = [
  { value: false, label: "Leaders" },
  { value: true, label: "Standard array" },
];

/** The table of coset leaders, and for a small code the standard array. */
export function CosetsCard({
  code,
  facts: { cosets, hasArray },
  notation,
  wait,
}: CodeCardProps): JSX.Element | null {
  const [wantsArray, setWantsArray] = useState(false);
  const [start, setStart] = useState(0);
  const isArray = wantsArray && hasArray;
  const first = start < cosets ? start : 0;
  const end = Math.min(first + PAGE, cosets);
  const leaders = useEngine("listLeaders", cosets > 0 && !isArray && [code, first, PAGE, notation], wait);
  const array = useEngine("standardArray", isArray && [code, notation], wait);
  if (cosets === 0) return null;

  return (
    <section class={isArray ? "card codes-wide" : "card"} aria-label="Cosets">
      <div class="card-head">
        <h2>Cosets</h2>
        {hasArray && <Switch label="Table" value={isArray} options={TABLES} onChange={setWantsArray} />}
      </div>
      <p class="hint">
        {isArray
          ? "Each row is its leader plus the codewords at the top. A word decodes to the top of its column."
          : "The leader is the lightest word with its syndrome, and so the likeliest error."}{" "}
        Where leaders tie, nothing is decoded.
      </p>
      <Answered answer={array}>{(rows) => <CosetTable rows={rows} />}</Answered>
      <Answered answer={leaders}>{(rows) => <CosetTable rows={rows} />}</Answered>
      {!isArray && cosets > PAGE && (
        <Pager
          range={`${first + 1} to ${end} of ${cosets}`}
          onPrevious={first > 0 ? () => setStart(first - PAGE) : undefined}
          onNext={end < cosets ? () => setStart(end) : undefined}
        />
      )}
    </section>
  );
}

function CosetTable({ rows }: { rows: CosetRow[] }): JSX.Element {
  return (
    <Scroller class="codes-table" tabIndex={0} role="group" aria-label="Table of cosets">
      <table>
        <thead>
          <tr>
            <th scope="col">Syndrome</th>
            <td />
            <th scope="col">Leader</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ syndrome, words, leaders }, row) => (
            <tr key={row}>
              <th scope="row">
                <Maths text={syndrome} />
              </th>
              <td>{leaders > 1 && <span class="badge">tie of {leaders}</span>}</td>
              {words.map((word, column) => (
                <td key={column}>
                  <Maths text={word} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

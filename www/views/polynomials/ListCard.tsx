import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PolynomialPage, PolynomialRow } from "#wasm";
import { Catalogue, Pager } from "../../components/catalogue/Catalogue.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, plainText, say } from "../../components/markup.ts";
import { Select } from "../../components/Select.tsx";
import { Answered } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { setModulus, useField } from "../../state/field.ts";
import { KINDS, polynomialsSlice, TERMS } from "./slice.ts";

const TITLES = {
  irreducible: "Monic irreducible polynomials",
  primitive: "Monic primitive polynomials",
  "rootless-reducible": "Reducible polynomials with no root",
};

/** Where a page starts: after this polynomial, and this many rows in. */
interface Start {
  after: string;
  rows: number;
}

export function Filters(): JSX.Element {
  const { kind, terms } = polynomialsSlice.state;
  return (
    <div class="stack polynomials-filters">
      <Select label="Kind" value={kind} options={KINDS} onChange={(kind) => polynomialsSlice.set({ kind })} />
      <Select
        label="Terms"
        value={terms}
        options={TERMS}
        onChange={(terms) => polynomialsSlice.set({ terms })}
      />
    </div>
  );
}

/** It remembers the pages that it has been through, so give it a new key for a new list. */
export function ListCard(): JSX.Element {
  const field = useField();
  const { kind, terms } = polynomialsSlice.state;
  const [starts, setStarts] = useState<Start[]>([]);
  const answer = useEngine("listPolynomials", field && [field.spec.order, kind, terms, starts.at(-1)?.after]);
  const reducible = kind === "rootless-reducible";
  const headings = reducible ? ["Factors", "Steps"] : ["Rule", say`Order of ${math("x")}`, "Modulus"];

  const before = starts.find(({ after }) => after === answer.asked?.[3])?.rows ?? 0;
  const last = answer.value?.more ? answer.value.rows.at(-1) : undefined;
  const rows = before + (answer.latest?.rows.length ?? 0);

  return (
    <section class="card catalogue-card polynomials-list" aria-label="List">
      <h2>
        <Maths
          text={
            field ? say`${TITLES[kind]} of degree ${field.degree} over ${field.primeFieldName}` : TITLES[kind]
          }
        />
      </h2>
      {!field && <p class="placeholder">The list appears once the field above is valid.</p>}
      <Answered answer={answer}>
        {(page) =>
          page.rows.length === 0 ? (
            <p class="placeholder">There are {before > 0 ? "no more" : "none"} of this kind.</p>
          ) : (
            <Catalogue key={before} label="Polynomials" headings={["Polynomial", "Code", ...headings]}>
              {page.rows.map((row) => (
                <Row key={row.text} row={row} reducible={reducible} />
              ))}
            </Catalogue>
          )
        }
      </Answered>
      {(rows > 0 || starts.length > 0) && (
        <Pager
          range={answer.latest ? range(before, answer.latest) : ""}
          onPrevious={starts.length > 0 ? () => setStarts(starts.slice(0, -1)) : undefined}
          onNext={last && (() => setStarts([...starts, { after: last.text, rows }]))}
        />
      )}
    </section>
  );
}

function range(before: number, { rows, more }: PolynomialPage): string {
  const [first, last] = [before + 1, before + rows.length].map((n) => n.toLocaleString("en"));
  if (rows.length === 0) return `${last} in all`;
  return more ? `${first} to ${last}, in code order` : `${first} to ${last} of ${last}`;
}

function Row({ row, reducible }: { row: PolynomialRow; reducible: boolean }): JSX.Element {
  const inForce = useField()?.spec.modulus === row.text;
  const [verb, act] = reducible
    ? ["Test", () => polynomialsSlice.open({ view: "test", polynomial: row.text, step: 0 })]
    : [inForce ? "In use" : "Use", () => setModulus(row.text)];
  return (
    <tr>
      <th scope="row">
        <Maths text={row.shown} /> {row.primitive && <span class="badge">primitive</span>}
      </th>
      <td class="polynomials-code">
        <Maths text={row.code} />
      </td>
      <td class="polynomials-detail">
        <Maths text={row.detail} />
      </td>
      {!reducible && (
        <td class="polynomials-order">
          <Maths text={row.order} />
        </td>
      )}
      <td>
        <button
          type="button"
          class="small polynomials-use"
          aria-label={`${verb} ${plainText(row.shown)}`}
          aria-current={inForce || undefined}
          onClick={act}
        >
          {verb}
        </button>
      </td>
    </tr>
  );
}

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
import type { Question } from "./question.ts";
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

export function Filters({ extension }: { extension: boolean }): JSX.Element {
  const { kind, terms } = polynomialsSlice.state;
  return (
    <div class="stack polynomials-filters">
      <Select label="Kind" value={kind} options={KINDS} onChange={(kind) => polynomialsSlice.set({ kind })} />
      {!extension && (
        <Select
          label="Terms"
          value={terms}
          options={TERMS}
          onChange={(terms) => polynomialsSlice.set({ terms })}
        />
      )}
    </div>
  );
}

/** It remembers the pages that it has been through, so give it a new key for a new list. */
export function ListCard({ asked, wait }: Question): JSX.Element {
  const { kind, terms } = polynomialsSlice.state;
  const [starts, setStarts] = useState<Start[]>([]);
  const question = asked && {
    over: asked.over,
    degree: asked.degree,
    notation: asked.notation,
    kind,
    terms: asked.extension ? undefined : (terms ?? undefined),
  };
  const answer = useEngine("listPolynomials", question && [question, starts.at(-1)?.after], wait);
  const reducible = kind === "rootless-reducible";
  // Only an irreducible polynomial over GF(p) can be the modulus.
  const modulus = !reducible && !asked?.extension;
  const variable = asked?.variable ?? "x";
  const details = reducible ? ["Factors"] : ["Rule", say`Order of ${math(variable)}`];

  const before = starts.find(({ after }) => after === answer.asked?.[1])?.rows ?? 0;
  const last = answer.value?.more ? answer.value.rows.at(-1) : undefined;
  const rows = before + (answer.latest?.rows.length ?? 0);

  return (
    <section
      class="card catalogue-card polynomials-list"
      aria-label="List"
      style={{ "--variable": `"${variable}"` }}
    >
      <h2>
        <Maths
          text={asked ? say`${TITLES[kind]} of degree ${asked.degree} over ${asked.name}` : TITLES[kind]}
        />
      </h2>
      {!asked && !wait && (
        <p class="placeholder">The list appears once the field and the degree are valid.</p>
      )}
      <Answered answer={answer}>
        {(page) =>
          page.rows.length === 0 ? (
            <p class="placeholder">There are {before > 0 ? "no more" : "none"} of this kind.</p>
          ) : (
            <Catalogue
              key={before}
              label="Polynomials"
              headings={["Polynomial", "Code", ...details, modulus ? "Modulus" : "Steps"]}
            >
              {page.rows.map((row) => (
                <Row key={row.text} row={row} reducible={reducible} modulus={modulus} />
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

interface RowProps {
  row: PolynomialRow;
  reducible: boolean;
  /** Whether it can be made the modulus. */
  modulus: boolean;
}

function Row({ row, reducible, modulus }: RowProps): JSX.Element {
  const inForce = useField()?.spec.modulus === row.text;
  const [verb, act] = modulus
    ? [inForce ? "In use" : "Use", () => setModulus(row.text)]
    : ["Test", () => polynomialsSlice.open({ view: "test", polynomial: row.text, step: 0 })];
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

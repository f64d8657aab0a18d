import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { ElementPage } from "#wasm";
import { Catalogue, Pager } from "../../components/catalogue/Catalogue.tsx";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { plainText } from "../../components/markup.ts";
import { Select } from "../../components/Select.tsx";
import { Answered } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { CopyMenu } from "./CopyMenu.tsx";
import { fieldSlice } from "./slice.ts";

export function Elements(): JSX.Element {
  const field = useField();
  const { powersIn, start } = fieldSlice.state;
  const id = useId();
  const lattice = useEngine("listSubfields", field && [field.spec]);
  const subfields = lattice.latest ?? [];
  const degree = subfields.find(({ degree }) => degree === powersIn)?.degree ?? null;
  const answer = useEngine(
    "listElements",
    field && [field.spec, degree, start, notation.value],
    lattice.pending,
  );
  const options = [
    { value: null, label: "All, by code" },
    ...subfields
      .map(({ degree, name }) => ({ value: degree, label: `${plainText(name)}, by powers` }))
      .reverse(),
  ];
  const goTo = (start: string | undefined): (() => void) | undefined =>
    start === undefined ? undefined : () => fieldSlice.set({ start });

  return (
    <>
      <div class="card field-listing">
        <Select
          label="List"
          value={degree}
          options={options}
          onChange={(powersIn) => fieldSlice.set({ powersIn, start: "" })}
        />
        <div class="labelled">
          <label for={id}>{degree ? "From exponent" : "From element"}</label>
          <MathInput
            id={id}
            value={start}
            placeholder="0"
            invalid={Boolean(start && answer.problem)}
            onText={(start) => fieldSlice.set({ start })}
          />
        </div>
        <CopyMenu
          name="elements"
          extent={answer.value?.copiesWhole ? "The whole list" : "This page of the list"}
          write={
            field &&
            answer.value &&
            ((call, form) => call("exportElements", field.spec, degree, start, notation.value, form))
          }
        />
      </div>
      <section class="card catalogue-card field-elements" aria-label="Elements">
        {!field && <p class="placeholder">The elements appear once the field above is valid.</p>}
        <Answered answer={answer}>{(page) => <Rows page={page} />}</Answered>
        <p class="hint" aria-busy={answer.pending}>
          <Maths text={answer.latest?.notes ?? ""} />
        </p>
        {answer.problem && start && (
          <div class="row">
            <button type="button" class="small" onClick={goTo("")}>
              Go to the start of the list
            </button>
          </div>
        )}
        {answer.latest && (
          <Pager
            range={answer.latest.range}
            onPrevious={goTo(answer.latest.previous)}
            onNext={goTo(answer.latest.next)}
          />
        )}
      </section>
    </>
  );
}

function Rows({ page: { headings, orderColumn, rows, range } }: { page: ElementPage }): JSX.Element {
  return (
    <Catalogue key={plainText(range)} label="Each element in every notation" headings={headings}>
      {rows.map(({ cells, primitive }, row) => (
        <tr key={row}>
          {cells.map((cell, column) => {
            const Cell = column === 0 ? "th" : "td";
            return (
              <Cell key={column} scope={column === 0 ? "row" : undefined}>
                <Maths text={cell} />
                {primitive && column === orderColumn && <span class="badge">primitive</span>}
              </Cell>
            );
          })}
        </tr>
      ))}
    </Catalogue>
  );
}

import type { JSX } from "preact";
import type { FieldSpec, Markup } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { gf, math, say } from "../../components/markup.ts";
import { Scroller } from "../../components/Scroller.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { same } from "../../engine/same.ts";
import { hideAnswer, notation } from "../../state/document.ts";
import { choiceOf, type FieldChoice, useField } from "../../state/field.ts";
import { calculatorSlice, HISTORY_LENGTH, type HistoryEntry } from "./slice.ts";

export function remember(expression: string, spec: FieldSpec, hex: boolean): void {
  const { order, modulus = "", generator } = spec;
  const entry = {
    expression: expression.trim(),
    order,
    modulus,
    ...(generator && { generator }),
    ...(hex && { hex }),
  } as HistoryEntry;
  const others = calculatorSlice.state.history.filter((other) => !same(other, entry));
  calculatorSlice.set({ history: [entry, ...others].slice(0, HISTORY_LENGTH) });
}

export function History(): JSX.Element {
  const { history } = calculatorSlice.state;
  return (
    <section class="card calculator-more" aria-label="History">
      <div class="card-head">
        <h2>History</h2>
        {history.length > 0 && (
          <button type="button" class="small quiet" onClick={() => calculatorSlice.set({ history: [] })}>
            Clear
          </button>
        )}
      </div>
      {history.length === 0 ? (
        <p class="hint">Press Enter to keep an expression here. The last {HISTORY_LENGTH} are kept.</p>
      ) : (
        <Scroller class="calculator-history">
          <ol>
            {history.map((entry) => (
              <Entry key={JSON.stringify(entry)} entry={entry} />
            ))}
          </ol>
        </Scroller>
      )}
    </section>
  );
}

/** Its value is found afresh, in its own field, so that it follows the notation. */
function Entry({ entry }: { entry: HistoryEntry }): JSX.Element {
  const { expression, order, modulus, generator, hex = false } = entry;
  const spec = { order, ...(modulus && { modulus }), ...(generator && { generator }) };
  const { letter, ...inForce } = useField()?.spec ?? {};
  const isHere = same(inForce, spec);
  const { latest, pending, problem } = useEngine("calculate", [
    { ...spec, letter },
    expression,
    hex,
    notation.value,
  ]);
  const field = { ...choiceOf(spec), ...(generator && { generator }) };
  return (
    <li aria-busy={pending}>
      <button
        type="button"
        class="quiet"
        onClick={() => calculatorSlice.open({ expression, hex, step: 0 }, isHere ? {} : { field })}
      >
        <span class="math-input">
          {expression}
          {hex && <span class="muted"> (hex)</span>}
        </span>
        <span>{latest && <Maths text={say`${math("=")} ${hideAnswer.value ? "?" : latest.shown}`} />}</span>
        {(problem || !isHere) && (
          <span class="hint">
            <Maths text={problem?.message ?? nameOf(field)} />
          </span>
        )}
      </button>
    </li>
  );
}

function nameOf(field: FieldChoice): Markup {
  if ("m" in field) return `modulo ${field.m}`;
  return field.t ? say`in ${gf(field.p, field.t)} modulo ${field.modulus ?? ""}` : say`in ${gf(field.p)}`;
}

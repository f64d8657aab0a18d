import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Cost, ElementMethod } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { math, plainText, say } from "../../components/markup.ts";
import { Status } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import type { FieldInfo } from "../../state/field.ts";
import { MENUS } from "../../state/methods.ts";
import { calculatorSlice } from "./slice.ts";

/** Past this degree running all the methods takes many seconds, so it waits to be asked. */
const COUNTED_UNASKED = 256;

const COLUMNS = [
  { key: "additions", sign: "+ −", title: "Additions and subtractions" },
  { key: "multiplications", sign: "×", title: "Multiplications" },
  { key: "divisions", sign: "÷", title: "Divisions and inversions" },
] as const;

export const chooseMethod = (method: ElementMethod): void => calculatorSlice.set({ method, step: 0 });

interface CostsProps {
  field: FieldInfo | undefined;
  /** Nothing while there is no element to invert. */
  element: string | undefined;
  wait: boolean;
}

/** What each method costs for this element. Each row also chooses its method. */
export function Costs({ field, element, wait }: CostsProps): JSX.Element {
  const [asked, setAsked] = useState(false);
  const isHeld = field && field.degree > COUNTED_UNASKED && !asked;
  const costs = useEngine("countOperations", field && !isHeld && !!element && [field.spec, element], wait);

  return (
    <section class="card calculator-more" aria-label="Operation counts">
      <div class="card-head">
        <h2>The methods compared</h2>
        {isHeld && element && (
          <button type="button" class="small" onClick={() => setAsked(true)}>
            Count operations
          </button>
        )}
      </div>
      <table class="calculator-costs" aria-busy={costs.pending}>
        <thead>
          <tr>
            <th scope="col">Method</th>
            {COLUMNS.map(({ key, sign, title }) => (
              <th key={key} scope="col" title={title}>
                <span aria-hidden="true">{sign}</span>
                <span class="visually-hidden">{title}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {MENUS.elementInverse.map(({ value, label }) => (
            <CostRow
              key={value}
              method={value}
              label={label}
              cost={costs.latest?.find(({ method }) => method === value)}
            />
          ))}
        </tbody>
      </table>
      <Status of={costs} />
      <p class="hint">
        <Maths
          text={say`Operations on numbers mod ${math("p")}, counted as each method runs. Those on a zero are left out, and so are the tables that depend on the field alone.`}
        />
      </p>
    </section>
  );
}

function CostRow({
  method,
  label,
  cost,
}: {
  method: ElementMethod;
  label: string;
  cost?: Cost;
}): JSX.Element {
  const taken = cost && "counts" in cost ? cost : undefined;
  return (
    <tr>
      <th scope="row">
        <button
          type="button"
          aria-pressed={method === calculatorSlice.state.method}
          onClick={() => chooseMethod(method)}
        >
          {label} <span class="hint">{taken && <Maths text={taken.effort} />}</span>
        </button>
      </th>
      {cost && "problem" in cost ? (
        <td colSpan={COLUMNS.length} class="hint" title={plainText(cost.problem.message)}>
          {cost.problem.code === "limit" ? "The field is too large" : <Maths text={cost.problem.message} />}
        </td>
      ) : (
        COLUMNS.map(({ key }) => <td key={key}>{taken?.counts[key].toLocaleString("en")}</td>)
      )}
    </tr>
  );
}

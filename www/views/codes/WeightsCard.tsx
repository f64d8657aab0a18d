import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { CodeSpec } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { Scroller } from "../../components/Scroller.tsx";
import { Answered } from "../../components/Status.tsx";
import { Switch } from "../../components/Switch.tsx";
import { useEngine } from "../../engine/hooks.ts";

const SIDES = [
  { value: false, label: "The code" },
  { value: true, label: "Its dual" },
];

/** The weight distribution, as a bar for each weight that occurs. */
export function WeightsCard({ code, wait }: { code: CodeSpec; wait: boolean }): JSX.Element {
  const [dual, setDual] = useState(false);
  const chart = useEngine("chartWeights", [code, dual], wait);
  return (
    <section class="card" aria-label="Weights">
      <div class="card-head">
        <h2>Weights</h2>
        <Switch label="Whose weights" value={dual} options={SIDES} onChange={setDual} />
      </div>
      <Answered answer={chart}>
        {({ caption, bars }) => (
          <>
            <p class="hint">
              <Maths text={caption} />
            </p>
            <Scroller class="codes-table" tabIndex={0} role="group" aria-label="Words of each weight">
              <table class="codes-chart">
                <thead>
                  <tr>
                    <th scope="col">Weight</th>
                    <th scope="col">Words</th>
                    <td />
                  </tr>
                </thead>
                <tbody>
                  {bars.map(({ weight, count, share }) => (
                    <tr key={weight}>
                      <th scope="row">{weight}</th>
                      <td>
                        <Maths text={count} />
                      </td>
                      <td>
                        <div style={{ width: `${100 * share}%` }} />
                      </td>
                    </tr>
                  ))}
                </tbody>
              </table>
            </Scroller>
          </>
        )}
      </Answered>
    </section>
  );
}

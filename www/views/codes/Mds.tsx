import type { JSX } from "preact";
import { useGridReading } from "../../components/grid/reading.ts";
import { Maths } from "../../components/Maths.tsx";
import { Answered } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { MatrixInput } from "./MatrixInput.tsx";
import { Steps } from "./Steps.tsx";
import { useSetting } from "./setting.ts";
import { codesSlice } from "./slice.ts";

/** Tests a matrix for MDS. If it is not, the steps show that the submatrix which was found is singular. */
export function Mds(): JSX.Element {
  const { matrix: sheet } = codesSlice.state.mds;
  const setting = useSetting();
  const reading = useGridReading(setting.field, sheet, undefined, setting.notation);
  const matrix = reading.latest?.matrix;
  const test = useEngine("testMds", matrix && [matrix], reading.pending);
  const [place, singular] = test.latest?.singular ?? [];
  const isInside = (row: number, column: number): boolean =>
    !test.pending && place !== undefined && place.rows.includes(row) && place.columns.includes(column);

  return (
    <div class="workspace codes-tab">
      <div class="side">
        <section class="card" aria-label="Matrix to test">
          <MatrixInput
            title="Matrix"
            name="matrix"
            sheet={sheet}
            reading={reading}
            mark={(row, column) => (isInside(row, column) ? "bad" : undefined)}
          />
          <Answered answer={test}>
            {({ verdict }) => (
              <p class={singular ? "bad" : "good"} role="status">
                <Maths text={verdict} /> {singular && "The steps find its determinant."}
              </p>
            )}
          </Answered>
          <p class="hint">
            A matrix is MDS if every square submatrix has an inverse. Then, as the check rows of a store, it
            survives the loss of as many rows as it has.
          </p>
        </section>
      </div>
      <Steps
        setting={setting}
        job={singular && { matrix: { task: "determinant", matrix: singular } }}
        wait={test.pending}
        placeholder={
          test.latest ? (
            <>
              <p>There is no singular submatrix to show. These all have inverses:</p>
              {test.latest.tried.map((count, i) => (
                <p key={i}>
                  {count.toLocaleString("en")} of size {i + 1} × {i + 1}
                </p>
              ))}
            </>
          ) : (
            "The steps appear once a singular submatrix is found."
          )
        }
      />
    </div>
  );
}

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useEngine } from "../../engine/hooks.ts";
import { useField } from "../../state/field.ts";
import { math, say, sup } from "../markup.ts";
import { Status } from "../Status.tsx";
import { randomSeed } from "../seed.ts";
import { MatrixPane } from "./MatrixPane.tsx";
import { SourceCard, type SourceProps } from "./SourceCard.tsx";
import { heldAs } from "./source.ts";
import { Verdict } from "./Verdict.tsx";
import "./large.css";

/** A whole workspace for a matrix past the stepper's limit: where it comes from, and it beside its inverse. */
export function LargeInverse(props: SourceProps): JSX.Element {
  const { source } = props;
  const spec = useField()?.spec;
  const held = "id" in source ? heldAs(source.id) : undefined;
  const generated = useEngine(
    "randomInvertible",
    spec && "seed" in source && [spec, source.size, source.seed],
  );
  const read = useEngine("readMatrix", spec && held && [spec, held.content, held.hex]);
  const matrix = generated.value ?? read.value?.matrix;
  const seed = useMemo(randomSeed, []);
  const inversion = useEngine("invertLarge", matrix && [matrix, seed]);

  return (
    <div class="workspace large">
      <div class="side">
        <SourceCard {...props} notes={read.value?.notes} />
        {inversion.value && <Verdict inversion={inversion.value} />}
      </div>
      <div class="large-panes">
        <MatrixPane name="matrix" title={say`Matrix ${math("M")}`} matrix={matrix}>
          <Status of={"id" in source ? read : generated} />
          {!spec && <p>It appears once the field above is valid.</p>}
          {"id" in source && !held && <p>Open or paste the matrix again to see it.</p>}
        </MatrixPane>
        <MatrixPane
          name="inverse"
          title={say`Inverse ${math("M", sup("-1"))}`}
          matrix={inversion.value?.inverse}
        >
          <Status of={inversion} />
          {!matrix && <p>It is worked out as soon as there is a matrix.</p>}
        </MatrixPane>
      </div>
    </div>
  );
}

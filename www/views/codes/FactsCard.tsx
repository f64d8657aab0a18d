import { Fragment, type JSX } from "preact";
import type { CodeFacts, CodeSpec, Markup, Notation } from "#wasm";
import { ExportMenu } from "../../components/formats/ExportMenu.tsx";
import { MatrixView } from "../../components/grid/MatrixView.tsx";
import { HideAnswerButton } from "../../components/HideAnswer.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Answered } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { hideAnswer } from "../../state/document.ts";

export interface CodeCardProps {
  code: CodeSpec;
  facts: CodeFacts;
  notation: Notation;
  /** True while the code is being read again. */
  wait: boolean;
}

export function FactsCard({ code, facts, notation, wait }: CodeCardProps): JSX.Element {
  const measured = useEngine("measureCode", [code, notation], wait);
  return (
    <section class="card" aria-label="About the code">
      <div class="card-head">
        <h2>
          The [{facts.length}, {facts.dimension}] code
        </h2>
        <HideAnswerButton />
      </div>
      {hideAnswer.value ? (
        <p class="hint">Its distance, weights, matrices and cosets are hidden.</p>
      ) : (
        <>
          <div class="stack" aria-busy={wait}>
            <Lines lines={facts.lines} />
          </div>
          <Answered answer={measured}>{(lines) => <Lines lines={lines} />}</Answered>
        </>
      )}
    </section>
  );
}

function Lines({ lines }: { lines: Markup[] }): JSX.Element {
  return (
    <>
      {lines.map((line, i) => (
        <p key={i}>
          <Maths text={line} />
        </p>
      ))}
    </>
  );
}

const GENERATOR = { name: "generator matrix", title: say`Generator ${math("G")}` };
const PARITY_CHECK = { name: "parity-check matrix", title: say`Parity check ${math("H")}` };

export function MatricesCard({ facts, stale }: { facts: CodeFacts; stale: boolean }): JSX.Element | null {
  if (facts.matrices.length === 0) return null;
  return (
    <section class="card" aria-label="Matrices" aria-busy={stale}>
      {facts.matrices.map(({ matrix, shown }, i) => {
        const { name, title } = i === 0 ? GENERATOR : PARITY_CHECK;
        return (
          <Fragment key={name}>
            <div class="card-head">
              <h2>
                <Maths text={title} />
              </h2>
              <ExportMenu matrix={matrix} name={name} />
            </div>
            <MatrixView label={`The ${name}`} entries={shown} />
          </Fragment>
        );
      })}
    </section>
  );
}

import type { JSX } from "preact";
import type { AnswerCheck, MatrixAnswer } from "#wasm";
import { ExportMenu } from "../../components/formats/ExportMenu.tsx";
import { MatrixView } from "../../components/grid/MatrixView.tsx";
import { HideAnswerButton } from "../../components/HideAnswer.tsx";
import { Icon } from "../../components/Icon.tsx";
import { Maths } from "../../components/Maths.tsx";
import { say } from "../../components/markup.ts";
import { Popover } from "../../components/Popover.tsx";
import { Answered } from "../../components/Status.tsx";
import { WidenButton } from "../../components/Widen.tsx";
import { hideAnswer } from "../../state/document.ts";
import type { Question } from "./question.ts";

export function AnswerCard({ question: { task, answer } }: { question: Question }): JSX.Element {
  // A wrong size is reported beside the matrix that has it.
  const { pending, latest, problem } = answer;
  const waiting = !pending && !latest && (!problem || ["size-mismatch", "not-square"].includes(problem.code));
  return (
    <section class="card matrix-result" aria-label={task.answer} tabIndex={-1}>
      <div class="card-head">
        <h2>
          <Maths text={say`${task.answer} ${task.symbol ?? ""}`} />
        </h2>
        <HideAnswerButton />
        <WidenButton what="answer" />
      </div>
      {waiting ? (
        <p class="hint">It appears once the input is complete.</p>
      ) : hideAnswer.value && !problem ? (
        <p class="hint">The answer is hidden.</p>
      ) : (
        <Answered answer={answer}>{(result) => <Outcome result={result} />}</Answered>
      )}
    </section>
  );
}

function Outcome({
  result: { none, verdict, formula, matrices, facts, check },
}: {
  result: MatrixAnswer;
}): JSX.Element {
  const plain = matrices.find(({ caption }) => !caption);
  return (
    <>
      {matrices.map(({ name, caption, entries, data }) => (
        <>
          {caption && (
            <div class="card-head">
              <p class="hint">
                <Maths text={caption} />
              </p>
              <ExportMenu matrix={data} name={name} />
            </div>
          )}
          <MatrixView label={`Entries of the ${name}`} entries={entries} />
        </>
      ))}
      {(verdict || formula) && (
        <div class="matrix-verdict">
          {verdict && (
            <p>
              {none && <strong>There is none. </strong>}
              <Maths text={verdict} />
            </p>
          )}
          {formula && (
            <p class="matrix-formula">
              <Maths text={formula} />
            </p>
          )}
        </div>
      )}
      {(facts || check) && (
        <div class="matrix-facts">
          <p>
            <Maths text={facts} />
          </p>
          {check && <Check check={check} />}
        </div>
      )}
      {plain && (
        <div class="row">
          <ExportMenu matrix={plain.data} name={plain.name} />
        </div>
      )}
    </>
  );
}

function Check({ check: { equation, holds, product } }: { check: AnswerCheck }): JSX.Element {
  return (
    <Popover
      class={`small quiet matrix-check ${holds ? "good" : "bad"}`}
      label={
        <>
          <Icon name={holds ? "check" : "warning"} />
          <span>
            <Maths text={equation} />
          </span>
        </>
      }
    >
      {() => (
        <div class="stack matrix-help">
          <p>The left side, multiplied out entry by entry:</p>
          <MatrixView label="The product that checks the answer" entries={product} />
        </div>
      )}
    </Popover>
  );
}

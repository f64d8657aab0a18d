import type { JSX } from "preact";
import type { AnswerCheck, AnswerMatrix, MatrixAnswer, MatrixData } from "#wasm";
import { ExportMenu } from "../../components/formats/ExportMenu.tsx";
import { HideAnswerButton } from "../../components/HideAnswer.tsx";
import { Icon } from "../../components/Icon.tsx";
import { MatrixDisplay } from "../../components/large/MatrixDisplay.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Popover } from "../../components/Popover.tsx";
import { Answered, Status } from "../../components/Status.tsx";
import { WidenButton } from "../../components/Widen.tsx";
import { useAction, useEngine } from "../../engine/hooks.ts";
import { hideAnswer, notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import type { Question } from "./question.ts";
import { matrixSlice } from "./slice.ts";
import { takeAnswer } from "./take.ts";

export function AnswerCard({ question: { task, answer, isLarge } }: { question: Question }): JSX.Element {
  // A wrong size is reported beside the matrix that has it.
  const { pending, latest, problem } = answer;
  const misfit = problem && ["size-mismatch", "not-square"].includes(problem.code);
  const waiting = !latest && (pending ? isLarge && !answer.cancel : !problem || misfit);
  // Another task's answer must not stand under this one's name while that is worked out.
  const isThisTask = answer.asked?.[0].task === task.value;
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
      ) : hideAnswer.value && !problem && !pending ? (
        <p class="hint">The answer is hidden.</p>
      ) : (
        <Answered answer={answer}>
          {(result) => isThisTask && !hideAnswer.value && <Outcome result={result} isLarge={isLarge} />}
        </Answered>
      )}
    </section>
  );
}

function Outcome({ result, isLarge }: { result: MatrixAnswer; isLarge: boolean }): JSX.Element {
  const { none, verdict, formula, matrices, determinant, facts, check, milliseconds } = result;
  return (
    <>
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
      {matrices.map((matrix) => (
        <Found key={matrix.name} matrix={matrix} />
      ))}
      {(facts || check || isLarge) && (
        <div class="matrix-facts">
          {determinant && <Determinant data={determinant} />}
          {facts && (
            <p>
              <Maths text={facts} />
            </p>
          )}
          {isLarge && <p role="status">Worked out in {duration(milliseconds)}</p>}
          {check && <Check check={check} />}
        </div>
      )}
    </>
  );
}

function Determinant({ data }: { data: MatrixData }): JSX.Element {
  const shown = useEngine("showColumns", [data, 0, 1, notation.value]);
  return (
    <Answered answer={shown}>
      {(entries) => (
        <p>
          <Maths text={say`Determinant ${entries.flat()}`} />
        </p>
      )}
    </Answered>
  );
}

function Found({ matrix: { name, caption, data } }: { matrix: AnswerMatrix }): JSX.Element {
  const field = useField();
  const taking = useAction();
  const hex = matrixSlice.state.hex && Boolean(field?.binary);
  return (
    <div class="stack">
      {caption && (
        <p class="hint">
          <Maths text={caption} />
        </p>
      )}
      <MatrixDisplay name={name} matrix={data} />
      <div class="row">
        <ExportMenu matrix={data} name={name} />
        <button
          type="button"
          class="small"
          aria-label={`Use as M: ${name}`}
          onClick={() => taking.run((call) => takeAnswer(call, name, data, hex))}
        >
          <span>
            <Maths text={say`Use as ${math("M")}`} />
          </span>
        </button>
      </div>
      <Status of={taking} />
    </div>
  );
}

function Check({ check: { equation, holds, method, product } }: { check: AnswerCheck }): JSX.Element {
  return (
    <Popover
      class={`small quiet matrix-check ${holds ? "good" : "bad"}`}
      label={
        <>
          <Icon name={holds ? "check" : "warning"} />
          <span>
            <Maths text={holds ? equation : say`${equation}. Do not use this answer.`} />
          </span>
        </>
      }
    >
      {() => (
        <div class="stack matrix-help">
          <p>
            <Maths text={method} />
          </p>
          {product && <MatrixDisplay name="product that checks the answer" matrix={product} />}
        </div>
      )}
    </Popover>
  );
}

function duration(milliseconds: number): string {
  if (milliseconds < 1) return "under 1 ms";
  return milliseconds < 999.5 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

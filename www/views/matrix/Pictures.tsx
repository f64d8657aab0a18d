import type { JSX } from "preact";
import type { Markup } from "#wasm";
import { ExportMenu } from "../../components/formats/ExportMenu.tsx";
import { MatrixDisplay } from "../../components/large/MatrixDisplay.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Status } from "../../components/Status.tsx";
import { AnswerCard } from "./AnswerCard.tsx";
import type { Input } from "./input.ts";
import type { Question } from "./question.ts";

/** In place of the steps, past their limit: the answer, beside each matrix that has no grid. */
export function Pictures({ question }: { question: Question }): JSX.Element {
  const { task, matrix, operand } = question;
  return (
    <div class="matrix-pictures">
      <Pane name="matrix" title={say`Matrix ${math("M")}`} input={matrix} />
      <AnswerCard question={question} />
      {task.operand && operand && (
        <Pane
          name={task.operand.name.toLowerCase()}
          title={say`${task.operand.name} ${math(task.operand.symbol)}`}
          input={operand}
        />
      )}
    </div>
  );
}

function Pane({
  name,
  title,
  input: { large },
}: {
  name: string;
  title: Markup;
  input: Input;
}): JSX.Element | null {
  if (!large) return null;
  const { matrix, work, pending } = large;
  return (
    <section class="card" aria-label={`The ${name}`} aria-busy={pending && !work.pending}>
      <div class="card-head">
        <h2>
          <Maths text={title} />
        </h2>
        {matrix && <ExportMenu matrix={matrix} name={name} />}
      </div>
      <Status of={work} />
      {matrix && <MatrixDisplay name={name} matrix={matrix} />}
      {!matrix && !pending && !work.problem && <p class="hint">It appears once the input is complete.</p>}
    </section>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { HideAnswerButton } from "../../components/HideAnswer.tsx";
import { hideAnswer } from "../../state/document.ts";

interface AnswerCardProps {
  /** Whether there is a question to answer. */
  asked: boolean;
  children: ComponentChildren;
}

export function AnswerCard({ asked, children }: AnswerCardProps): JSX.Element {
  return (
    <section class="card" aria-label="Answer">
      <div class="card-head">
        <h2>Answer</h2>
        <HideAnswerButton />
      </div>
      {hideAnswer.value ? <p class="hint">The answer is hidden.</p> : children}
      {!asked && <p class="hint">It appears once the field and what you typed are valid.</p>}
    </section>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Fact } from "#wasm";
import { copyText } from "../../components/clipboard.ts";
import { HideAnswerButton } from "../../components/HideAnswer.tsx";
import { IconButton } from "../../components/Icon.tsx";
import { Maths } from "../../components/Maths.tsx";
import { plainText, say } from "../../components/markup.ts";
import { hideAnswer } from "../../state/document.ts";
import type { Question } from "./question.ts";

/** Past this many characters an answer is set smaller. */
const SHORT = 30;

export function Outcome({ answer: { latest, pending } }: Pick<Question, "answer">): JSX.Element | null {
  if (!latest) return null;
  const { facts, remark } = latest;
  // With no fact, the remark is the answer.
  const isRemarkHidden = hideAnswer.value && facts.length === 0;
  return (
    <div class="calculator-outcome" aria-busy={pending}>
      <div>
        {facts.map((fact, i) => (
          <FactLine key={i} fact={fact} />
        ))}
        {remark && (
          <p class={facts.length > 0 ? "hint" : undefined} role="status">
            <Maths text={isRemarkHidden ? "?" : remark} />
          </p>
        )}
      </div>
      <HideAnswerButton />
    </div>
  );
}

function FactLine({ fact: { name, shown, text } }: { fact: Fact }): JSX.Element {
  const [copied, setCopied] = useState<string>();
  const copy = async (): Promise<void> => setCopied((await copyText(text)) ? text : undefined);
  return (
    <div class="calculator-fact">
      <output aria-label="Answer" data-long={plainText([name, shown]).length > SHORT || undefined}>
        <Maths text={say`${name} ${hideAnswer.value ? "?" : shown}`} />
      </output>
      {!hideAnswer.value && (
        <IconButton
          icon={copied === text ? "check" : "copy"}
          label={copied === text ? "Copied" : "Copy the answer"}
          onClick={copy}
        />
      )}
    </div>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Run } from "#wasm";
import { copyText } from "../../components/clipboard.ts";
import { HideAnswerButton } from "../../components/HideAnswer.tsx";
import { IconButton } from "../../components/Icon.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { hideAnswer } from "../../state/document.ts";
import type { Reading } from "./question.ts";

/** The answer, after `name`. */
export function Outcome({ name, reading }: { name: Run[]; reading: Reading }): JSX.Element | null {
  const [copied, setCopied] = useState<string>();
  const value = reading.latest;
  if (!value) return null;
  const copy = async (): Promise<void> => setCopied((await copyText(value.text)) ? value.text : undefined);
  return (
    <div class="calculator-outcome" aria-busy={reading.pending}>
      <output aria-label="Answer" data-long={value.text.length > 30 || undefined}>
        <Maths text={say`${math(...name, " =")} ${hideAnswer.value ? "?" : value.shown}`} />
        {value.expanded && !hideAnswer.value && <Maths text={say` ${math("=")} ${value.expanded}`} />}
      </output>
      {!hideAnswer.value && (
        <IconButton
          icon={copied === value.text ? "check" : "copy"}
          label={copied === value.text ? "Copied" : "Copy the answer"}
          onClick={copy}
        />
      )}
      <HideAnswerButton />
    </div>
  );
}

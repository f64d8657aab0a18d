import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { CipherJob, CodingJob, Notation, RecoveredKey, RecoveryJob } from "#wasm";
import { copyText } from "../../components/clipboard.ts";
import { MatrixView } from "../../components/grid/MatrixView.tsx";
import { HideAnswerButton } from "../../components/HideAnswer.tsx";
import { Scroller } from "../../components/Scroller.tsx";
import { Select } from "../../components/Select.tsx";
import { Answered, Problem, Status } from "../../components/Status.tsx";
import { WidenButton } from "../../components/Widen.tsx";
import { useAction, useEngine } from "../../engine/hooks.ts";
import { hideAnswer } from "../../state/document.ts";
import { sheetOf } from "../../state/sheet.ts";
import { cipherSlice } from "./slice.ts";

const TITLES = { encode: "Encrypted", decode: "Decrypted", recover: "Key found" };

interface ResultProps<Job> {
  job: Job | undefined;
  /** True while the job is being recomputed. */
  wait: boolean;
  notation: Notation;
}

export function ResultCard({ job, ...props }: ResultProps<CipherJob>): JSX.Element {
  const { method } = cipherSlice.state;
  const outcome =
    method === "recover" ? (
      <Keys job={job?.task === "recover-key" ? job : undefined} {...props} />
    ) : (
      <Message key={method} job={job?.task === "recover-key" ? undefined : job} {...props} />
    );
  return (
    <section class="card cipher-result" aria-label="Result">
      <div class="card-head">
        <h2>{TITLES[method]}</h2>
        <HideAnswerButton />
        <WidenButton what="result" />
      </div>
      {hideAnswer.value ? <p class="hint">The answer is hidden.</p> : outcome}
      {!job && !props.wait && <p class="hint">It appears once the input is valid.</p>}
    </section>
  );
}

function Message({ job, wait }: ResultProps<CodingJob>): JSX.Element {
  const encrypting = cipherSlice.state.method === "encode";
  const answer = useEngine("codeMessage", job && [job, encrypting ? "plaintext" : "ciphertext"], wait);
  const [copied, setCopied] = useState<string>();
  return (
    <Answered answer={answer}>
      {({ text, padding }) => {
        const copy = async (): Promise<void> => setCopied((await copyText(text)) ? text : undefined);
        const reverse = (): void =>
          cipherSlice.set({
            ...(encrypting ? { method: "decode", coded: text } : { method: "encode", plain: text }),
            step: 0,
          });
        return (
          <>
            <Output>{text}</Output>
            {padding && <p class="hint">{padding}</p>}
            <div class="row">
              <button type="button" class="small" disabled={!text} onClick={reverse}>
                {encrypting ? "Decrypt it" : "Encrypt it"}
              </button>
              <button type="button" class="small" aria-live="polite" disabled={!text} onClick={copy}>
                {copied === text ? "Copied" : "Copy"}
              </button>
            </div>
          </>
        );
      }}
    </Answered>
  );
}

function Keys({ job, wait, notation }: ResultProps<RecoveryJob>): JSX.Element {
  const answer = useEngine("listKeys", job && [job, notation], wait);
  const [choice, setChoice] = useState(0);
  return (
    <Answered answer={answer}>
      {({ count, keys }) => {
        const index = choice < keys.length ? choice : 0;
        const found = keys[index];
        const options = keys.map(({ text = "" }, value) => ({
          value,
          label: `${value + 1}: ${[...text].slice(0, 24).join("")}`,
        }));
        return (
          <>
            {count > 1 && (
              <>
                <p class="hint">
                  {count} keys fit{count > keys.length && `, and ${keys.length} are listed`}. Choose one that
                  reads well, or give more of the plaintext.
                </p>
                <Select label="Candidate" value={index} options={options} onChange={setChoice} />
              </>
            )}
            {found && <Found found={found} />}
          </>
        );
      }}
    </Answered>
  );
}

function Found({ found: { key, shown, text, problem } }: { found: RecoveredKey }): JSX.Element {
  const action = useAction();
  const decrypt = (): void =>
    action.run(async (call) =>
      cipherSlice.set({ method: "decode", key: sheetOf(await call("writeMatrix", key, "integer")), step: 0 }),
    );
  return (
    <>
      <MatrixView label="Entries of the key found" entries={shown} />
      {text && <Output>{text}</Output>}
      <Problem problem={problem} />
      <div class="row">
        <button type="button" class="small" onClick={decrypt}>
          Decrypt with this key
        </button>
      </div>
      <Status of={action} />
    </>
  );
}

function Output({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <Scroller class="cipher-text cipher-output" tabIndex={0}>
      <output>
        <span>{children}</span>
      </output>
    </Scroller>
  );
}

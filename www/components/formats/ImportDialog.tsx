import { createPortal, type JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "../Icon.tsx";
import { VERBATIM } from "../MathInput.tsx";
import { Problem } from "../Status.tsx";
import { Switch } from "../Switch.tsx";
import { Decks } from "./Decks.tsx";
import { type Draft, draft, draftFile, draftText, isLong, type Receiver } from "./draft.ts";
import { Reading } from "./Reading.tsx";
import "./formats.css";

const KINDS = [
  {
    value: "matrix",
    label: "Matrix",
    Outcome: Reading,
    placeholder:
      "Cells from a spreadsheet, CSV, LaTeX, JSON, or what you type in or get from MATLAB, Sage, NumPy, GAP, Magma, PARI/GP or Mathematica. Or equations, such as 3x + 2y = 1. Files may also be .xlsx, .npy, Matrix Market, SMS or alist.",
  },
  { value: "decks", label: "1963 card decks", Outcome: Decks, placeholder: "   2   7\n   1   2\n   3   4" },
] as const;
type Kind = (typeof KINDS)[number]["value"];

/** Shows how a text or file reads, before anything is replaced. */
export function ImportDialog({ source, receiver }: { source: Draft; receiver: Receiver }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [kind, setKind] = useState<Kind>("matrix");
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  const { Outcome, placeholder } = KINDS.find(({ value }) => value === kind) ?? KINDS[0];

  return createPortal(
    <dialog ref={dialog} class="import" aria-label="Paste or open" onClose={() => (draft.value = undefined)}>
      <div class="card-head">
        <h2>Paste or open</h2>
        <IconButton icon="close" label="Close" onClick={close} />
      </div>
      <div class="row">
        <Switch label="What to read" value={kind} options={KINDS} onChange={setKind} />
        <button
          type="button"
          class="small import-last"
          title="Or drop one anywhere"
          onClick={() => picker.current?.click()}
        >
          Open a file
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget: input }) => {
            if (input.files?.[0]) draftFile(input.files[0]);
            input.value = "";
          }}
        />
      </div>
      <SourceBox source={source} placeholder={placeholder} />
      <Problem problem={source.problem ? { message: source.problem } : undefined} />
      <Outcome source={source} receiver={receiver} close={close} />
    </dialog>,
    document.body,
  );
}

function SourceBox({
  source: { name, content },
  placeholder,
}: {
  source: Draft;
  placeholder: string;
}): JSX.Element {
  if (name === undefined && typeof content === "string")
    return (
      <textarea
        aria-label="Text to read"
        rows={6}
        wrap={content ? "off" : undefined}
        autofocus
        placeholder={placeholder}
        value={content}
        onInput={(event) => draftText(event.currentTarget.value)}
        onPaste={(event) => {
          const text = event.clipboardData?.getData("text/plain") ?? "";
          if (!isLong(text)) return;
          event.preventDefault();
          draftText(text);
        }}
        {...VERBATIM}
      />
    );
  return (
    <div class="row import-file">
      <strong>{name}</strong>
      <span class="muted">{Math.ceil(content.length / 1024).toLocaleString("en")} KiB</span>
      <button type="button" class="link import-last" onClick={() => draftText("")}>
        Paste text instead
      </button>
    </div>
  );
}

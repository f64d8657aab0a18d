import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { NamedField, Preview } from "#wasm";
import { useEngine } from "../../engine/hooks.ts";
import { notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { MAX_SIDE } from "../../state/sheet.ts";
import { MatrixView } from "../grid/MatrixView.tsx";
import { Maths, Plain } from "../Maths.tsx";
import { math, say } from "../markup.ts";
import { Answered, Problem } from "../Status.tsx";
import { choiceOf, type Draft, type Receiver } from "./draft.ts";

export interface OutcomeProps {
  source: Draft;
  receiver: Receiver;
  close(): void;
}

/** The matrix that a draft holds, every choice made in reading it, and the button that accepts it. */
export function Reading({ source, receiver, close }: OutcomeProps): JSX.Element {
  const field = useField();
  const [wantsHex, setHex] = useState(receiver.hex);
  const hex = wantsHex && !!field?.binary;
  const { name = "Pasted text", content } = source;
  const given = content.length > 0 || source.name !== undefined;
  const answer = useEngine("previewText", field && given && [field.spec, content, hex, notation.value]);
  const read = answer.value?.problem ? undefined : answer.value;
  const other = answer.latest?.named?.differs ? answer.latest.named : undefined;
  const unfit = read && !read.cells && !receiver.onLarge;

  const accept = (): void => {
    const choice = other && choiceOf(other.spec);
    close();
    if (read?.cells) receiver.onCells(read.cells, hex, choice);
    else receiver.onLarge?.({ name, content, hex }, choice);
  };

  return (
    <>
      <section
        class="stack import-outcome"
        aria-label="How it reads"
        tabIndex={answer.latest ? 0 : undefined}
      >
        {!field && (
          <Problem problem={{ message: "Put the field right first: it decides how the text is read." }} />
        )}
        <Answered answer={answer}>{(preview) => <Details preview={preview} />}</Answered>
        {unfit && (
          <Problem problem={{ message: `This grid holds at most ${MAX_SIDE} × ${MAX_SIDE} entries.` }} />
        )}
      </section>
      <div class="row">
        {field?.binary && (
          <label class="labelled">
            <input type="checkbox" checked={hex} onChange={() => setHex(!hex)} />
            Bare digits are hex
          </label>
        )}
        <button type="button" class="primary import-last" disabled={!read || unfit} onClick={accept}>
          {other ? "Switch field and use it" : "Use this matrix"}
        </button>
      </div>
    </>
  );
}

function Details({ preview }: { preview: Preview }): JSX.Element {
  const { problem, named, corner, rows, columns, notes, skipped } = preview;
  const [shownRows, shownColumns] = [corner.length, corner[0]?.length ?? 0];
  return (
    <>
      <Problem problem={problem} />
      {named && <Named field={named} />}
      {!problem && <MatrixView label="Entries as read" entries={corner} />}
      <ul class="import-notes">
        {notes.map((note) => (
          <li key={note}>
            <Maths text={note} />
          </li>
        ))}
        {shownRows * shownColumns < rows * columns && (
          <li>
            The first {shownRows} × {shownColumns} entries are shown.
          </li>
        )}
        {skipped.length > 0 && (
          <li>
            Not read as entries:
            <pre>{skipped.join("\n")}</pre>
          </li>
        )}
      </ul>
    </>
  );
}

function Named({ field: { name, spec, differs } }: { field: NamedField }): JSX.Element {
  const modulus = spec.modulus && !spec.order.endsWith("^1") && spec.modulus;
  return (
    <p class={differs ? "import-other" : undefined}>
      The text is over <Plain text={name} />
      {modulus && <Maths text={say`, read with the modulus ${math(modulus)}`} />}.
      {differs && <strong> That is not the field you have chosen.</strong>}
    </p>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Choice, NamedField, Preview } from "#wasm";
import { useEngine } from "../../engine/hooks.ts";
import { choiceOf, useField } from "../../state/field.ts";
import { MAX_SIDE } from "../../state/sheet.ts";
import { MatrixView } from "../grid/MatrixView.tsx";
import { Maths } from "../Maths.tsx";
import { say } from "../markup.ts";
import { Scroller } from "../Scroller.tsx";
import { Answered, Problem } from "../Status.tsx";
import type { Draft, Receiver } from "./draft.ts";
import { awaitsAnswer, Offers } from "./Offers.tsx";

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
  // The answers are about one text, and lapse when it changes.
  const [answered, setAnswered] = useState<{ source: Draft; answers: Choice[] }>();
  const how = { hex, answers: answered?.source === source ? answered.answers : [] };
  const shown = receiver.hex && field?.binary ? "hex" : receiver.notation;
  const answer = useEngine("previewText", field && given && [field.spec, content, how, shown]);
  const read = answer.value?.problem ? undefined : answer.value;
  const other = answer.latest?.named?.differs ? answer.latest.named : undefined;
  const unfit = read && !read.cells && !receiver.onLarge;

  const isSystem = Boolean(receiver.onSystem && answer.latest?.cells && answer.latest.unknowns.length > 0);

  const accept = (): void => {
    const choice = other && choiceOf(other.spec);
    close();
    if (read?.cells && isSystem) receiver.onSystem?.(read.cells, read.unknowns, hex, choice);
    else if (read?.cells) receiver.onCells(read.cells, hex, choice);
    else receiver.onLarge?.({ name, content, ...how }, choice);
    if (read) receiver.onWritten(read.written);
  };

  return (
    <>
      <Scroller
        class="stack import-outcome"
        role="region"
        aria-label="How it reads"
        tabIndex={answer.latest ? 0 : undefined}
      >
        {!field && (
          <Problem problem={{ message: "Put the field right first: it decides how the text is read." }} />
        )}
        <Answered answer={answer}>
          {(preview) => (
            <Details preview={preview}>
              <Offers
                offers={preview.offers}
                answers={how.answers}
                onAnswer={(answers) => setAnswered({ source, answers })}
              />
            </Details>
          )}
        </Answered>
        {unfit && (
          <Problem problem={{ message: `This grid holds at most ${MAX_SIDE} × ${MAX_SIDE} entries.` }} />
        )}
      </Scroller>
      <div class="row">
        {field?.binary && (
          <label class="labelled">
            <input type="checkbox" checked={hex} onChange={() => setHex(!hex)} />
            Hex input: bare digits are hex
          </label>
        )}
        <button type="button" class="primary import-last" disabled={!read || unfit} onClick={accept}>
          {other ? "Switch field and use it" : isSystem ? "Solve these equations" : "Use this matrix"}
        </button>
      </div>
    </>
  );
}

function Details({ preview, children }: { preview: Preview; children: ComponentChildren }): JSX.Element {
  const { problem, named, corner, notes, skipped, offers } = preview;
  const [shownRows, shownColumns] = [corner?.entries.length ?? 0, corner?.entries[0]?.length ?? 0];
  return (
    <>
      {!awaitsAnswer(offers) && <Problem problem={problem} />}
      {named && <Named field={named} />}
      {children}
      {corner && <MatrixView label="Entries as read" entries={corner.entries} />}
      <ul class="import-notes">
        {notes.map((note, i) => (
          <li key={i}>
            <Maths text={note} />
          </li>
        ))}
        {corner && shownRows * shownColumns < corner.rows * corner.columns && (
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

function Named({ field: { name, modulus, differs } }: { field: NamedField }): JSX.Element {
  const sentence = modulus
    ? say`The text is over ${name}, read with the modulus ${modulus}.`
    : say`The text is over ${name}.`;
  return (
    <p class={differs ? "import-other" : undefined}>
      <Maths text={sentence} />
      {differs && <strong> That is not the field you have chosen.</strong>}
    </p>
  );
}

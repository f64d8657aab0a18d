import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { InvertedDeck, MatrixData } from "#wasm";
import { useAction, useEngine } from "../../engine/hooks.ts";
import { choiceOf } from "../../state/field.ts";
import { MAX_SIDE } from "../../state/sheet.ts";
import { download } from "../download.ts";
import { MathInput } from "../MathInput.tsx";
import { Maths } from "../Maths.tsx";
import { math, say } from "../markup.ts";
import { Scroller } from "../Scroller.tsx";
import { Answered, Status } from "../Status.tsx";
import type { OutcomeProps } from "./Reading.tsx";
import { useCopy } from "./useCopy.tsx";

const MOST_LISTED = 100;
/** Of the punched cards, in characters. The download has them all. */
const MOST_SHOWN = 20_000;

/** Inverts a run of card decks, as the 1963 programs did. */
export function Decks({ source: { content }, receiver, close }: OutcomeProps): JSX.Element {
  const [t, setT] = useState("");
  const answer = useEngine("invertDecks", content.length > 0 && t.trim() !== "" && [content, t]);
  const opening = useAction();
  const copying = useCopy();
  const cards = answer.value?.cards;

  const open = (matrix: MatrixData): void =>
    opening.run(async (call) => {
      const cells = await call("writeCells", matrix, false);
      close();
      receiver.onCells(cells, false, choiceOf(matrix.field));
    });

  return (
    <>
      <div class="row import-degree">
        <span>
          <Maths text={say`A deck does not state its degree: ${math("t")} =`} />
        </span>
        <MathInput aria-label="Degree t of the decks" inputMode="numeric" value={t} onText={setT} />
      </div>
      <Scroller
        class="stack import-outcome"
        role="region"
        aria-label="The run"
        tabIndex={answer.latest ? 0 : undefined}
      >
        <Answered answer={answer}>
          {({ decks, cards }) => (
            <>
              <ol class="import-notes">
                {decks.slice(0, MOST_LISTED).map((deck) => (
                  <DeckLine key={deck.card} deck={deck} open={open} />
                ))}
              </ol>
              {decks.length > MOST_LISTED && <p class="hint">The run has {decks.length} decks in all.</p>}
              <pre>{cards.length > MOST_SHOWN ? `${cards.slice(0, MOST_SHOWN)}…` : cards}</pre>
            </>
          )}
        </Answered>
        <Status of={opening} />
      </Scroller>
      <div class="row">
        {copying.status}
        <button
          type="button"
          class="import-last"
          disabled={!cards}
          onClick={() => copying.copy(cards ?? "", "Copied.")}
        >
          Copy the inverses
        </button>
        <button
          type="button"
          class="primary"
          disabled={!cards}
          onClick={() => download("inverses.txt", cards ?? "")}
        >
          Download
        </button>
      </div>
    </>
  );
}

function DeckLine({ deck, open }: { deck: InvertedDeck; open(matrix: MatrixData): void }): JSX.Element {
  const { card, matrix, over, problem } = deck;
  return (
    <li>
      From card {card}
      {matrix && <Maths text={say`, ${matrix.rows} × ${matrix.rows} over ${over}`} />}:{" "}
      <span class={problem ? "bad" : "good"}>
        <Maths text={problem?.message ?? "inverted."} />
      </span>{" "}
      {matrix && matrix.rows <= MAX_SIDE && (
        <button type="button" class="link" onClick={() => open(matrix)}>
          Show the steps
        </button>
      )}
    </li>
  );
}

import type { JSX } from "preact";
import type { Choice, Corner, Offer } from "#wasm";
import { Choose } from "../Choose.tsx";
import { Maths } from "../Maths.tsx";
import "./Offers.css";

interface OffersProps {
  offers: Offer[];
  answers: Choice[];
  onAnswer(answers: Choice[]): void;
}

/** Each doubt that a text raises, with the matrix that each of its readings gives. */
export function Offers({ offers, answers, onAnswer }: OffersProps): JSX.Element {
  return (
    <>
      {offers.map(({ doubt, question, readings, taken }) => (
        <Choose
          key={doubt}
          question={question}
          readings={readings.map(({ name, corner }) => ({ name, outcome: corner && <Sample {...corner} /> }))}
          taken={taken}
          onChoose={(reading) =>
            onAnswer([...answers.filter((answer) => answer.doubt !== doubt), { doubt, reading }])
          }
        />
      ))}
    </>
  );
}

/** A text that is refused only until the user chooses needs no error beside the question. */
export function awaitsAnswer(offers: Offer[]): boolean {
  return offers.some((offer) => offer.taken === undefined);
}

function Sample({ rows, columns, entries }: Corner): JSX.Element {
  const shownColumns = entries[0]?.length ?? 0;
  const lines = entries.map((row) => (shownColumns < columns ? [...row, "…"] : row));
  if (entries.length < rows) lines.push(["⋮"]);
  return (
    <span class="offer-sample">
      <span class="offer-entries" aria-hidden>
        {lines.map((line, i) => (
          <span key={i}>
            {line.map((entry, j) => (
              <span key={j}>
                <Maths text={entry} />
              </span>
            ))}
          </span>
        ))}
      </span>
      <span class="muted">
        {rows} × {columns}
      </span>
    </span>
  );
}

import type { ComponentChildren, JSX } from "preact";
import type { Markup } from "#wasm";
import { Maths } from "./Maths.tsx";
import "./Choose.css";

interface ChooseProps {
  question: Markup;
  /** `outcome` shows what the text is under that reading. */
  readings: { name: Markup; outcome?: ComponentChildren }[];
  /** The index of the reading in force, if any is. */
  taken?: number;
  onChoose(index: number): void;
}

/** The plausible readings of a text, side by side. One click takes one. */
export function Choose({ question, readings, taken, onChoose }: ChooseProps): JSX.Element {
  return (
    <fieldset class="choose">
      <legend>
        <Maths text={question} />
      </legend>
      {readings.map(({ name, outcome }, index) => (
        <button key={index} type="button" aria-pressed={index === taken} onClick={() => onChoose(index)}>
          <span class="choose-name">
            <span>
              <Maths text={name} />
            </span>
          </span>
          {outcome && <span class="choose-outcome">{outcome}</span>}
        </button>
      ))}
    </fieldset>
  );
}

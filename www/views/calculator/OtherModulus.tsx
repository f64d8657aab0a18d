import type { JSX } from "preact";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { Menu } from "../../components/Menu.tsx";
import { say } from "../../components/markup.ts";
import type { Question } from "./question.ts";
import { calculatorSlice } from "./slice.ts";

/** The modulus that an isomorphism leads to, and which of the isomorphisms it is. */
export function OtherModulus({ answer }: Pick<Question, "answer">): JSX.Element {
  const { modulus, isomorphism } = calculatorSlice.state;
  const choices = answer.latest?.choices ?? [];
  const chosen = choices[isomorphism] ?? choices[0];
  return (
    <>
      <div class="calculator-input">
        <span aria-hidden="true">To</span>
        <MathInput
          aria-label="The new modulus"
          placeholder="Another modulus"
          value={modulus}
          invalid={Boolean(modulus.trim() && answer.problem)}
          onText={(modulus) => calculatorSlice.set({ modulus, isomorphism: 0, step: 0 }, "modulus")}
        />
      </div>
      {chosen && (
        <div class="row">
          <Menu
            class="small calculator-choice"
            label={
              <span>
                <Maths text={say`One of ${choices.length} isomorphisms: ${chosen}`} />
              </span>
            }
            items={choices.map((label, isomorphism) => ({
              label,
              onSelect: () => calculatorSlice.set({ isomorphism }),
            }))}
          />
        </div>
      )}
    </>
  );
}

import type { JSX } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Rewordings } from "../../components/Rewordings.tsx";
import { Problem, Status } from "../../components/Status.tsx";
import { Switch } from "../../components/Switch.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { hideAnswer, notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { useFollowing } from "../../state/following.ts";
import { remember } from "./History.tsx";
import { Outcome } from "./Outcome.tsx";
import { type Box, type Question, useHex } from "./question.ts";
import { calculatorSlice, offeredViews } from "./slice.ts";

/** What a view is for. */
const HINTS = {
  expression: "Use + − * / ^ and brackets. An exponent may be negative or huge.",
  inverse: undefined,
  product: say`Kubitsky's matrix ${math("A")} multiplies by ${math("a")}, so the product is ${math("A·b")}.`,
  quotient: say`Kubitsky's matrix ${math("A")} multiplies by ${math("a")}, so the quotient solves ${math("A·b = c")}.`,
};

export function InputCard({
  question: { view, isField, boxes, sought, answer },
}: {
  question: Question;
}): JSX.Element {
  const field = useField();
  const { expression } = calculatorSlice.state;
  const hint = HINTS[view];
  const hex = useHex();

  // Enter may come before the engine has read the last key.
  const [entered, setEntered] = useState(false);
  useEffect(() => {
    if (!entered || answer.pending) return;
    if (field && answer.value) remember(expression, field.spec, hex ?? false);
    setEntered(false);
  }, [entered, answer.pending]);

  return (
    <section class="card" aria-label="Calculator">
      <h2 class="visually-hidden">Calculator</h2>
      <Switch
        label="What to calculate"
        value={view}
        options={offeredViews(isField)}
        onChange={(view) => calculatorSlice.set({ view, step: 0 })}
      />
      {boxes.map((box) => (
        <Input key={box.name} box={box} onEnter={() => setEntered(view === "expression")} />
      ))}
      {hex !== undefined && (
        <label class="labelled">
          <input type="checkbox" checked={hex} onChange={() => calculatorSlice.set({ hex: !hex, step: 0 })} />
          Hex input: bare digits are hex
        </label>
      )}
      {view !== "expression" && <Status of={answer} />}
      <Outcome name={sought} reading={answer} />
      {hint && (
        <p class="hint">
          <Maths text={hint} />
        </p>
      )}
    </section>
  );
}

/** A box, with how its text was read or why it cannot be. */
function Input({ box: { name, reading, objection }, onEnter }: { box: Box; onEnter(): void }): JSX.Element {
  const id = useId();
  const followNext = useFollowing(reading.value);
  const isLetter = name !== "expression";
  const field = useField();
  const hex = useHex();
  const text = calculatorSlice.state[name];
  const offer = useEngine(
    "rewordElement",
    field && hex !== undefined && [field.spec, text, hex, notation.value],
  );
  return (
    <>
      <div class="calculator-input">
        {isLetter && <Maths text={math(`${name} =`)} />}
        <MathInput
          aria-label={isLetter ? `Element ${name}` : "Expression"}
          aria-describedby={id}
          value={text}
          invalid={Boolean(reading.problem ?? objection)}
          onText={(text) => {
            // A second operand, such as 2, says little of how the user writes.
            if (name === "expression" || name === "a") followNext();
            calculatorSlice.set({ [name]: text, step: 0 }, name);
          }}
          onKeyDown={(event) => event.key === "Enter" && onEnter()}
        />
      </div>
      <div id={id} class="stack calculator-remarks">
        <Status of={reading} />
        <Problem problem={objection ? { message: objection } : undefined} />
        <Rewordings
          offer={offer}
          withoutValues={hideAnswer.value}
          onText={(text) => calculatorSlice.set({ [name]: text, step: 0 })}
        />
        {reading.latest?.notes.map((note, i) => (
          <p key={i} class="hint">
            <Maths text={note} />
          </p>
        ))}
      </div>
    </>
  );
}

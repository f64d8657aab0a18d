import type { JSX } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { Menu } from "../../components/Menu.tsx";
import { math } from "../../components/markup.ts";
import { Rewordings } from "../../components/Rewordings.tsx";
import { Problem, Status } from "../../components/Status.tsx";
import { Switch } from "../../components/Switch.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { hideAnswer, notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { follow, followSecond, useFollowing } from "../../state/following.ts";
import { remember } from "./History.tsx";
import { OtherModulus } from "./OtherModulus.tsx";
import { Outcome } from "./Outcome.tsx";
import { type Box, type Question, useHex } from "./question.ts";
import { calculatorSlice } from "./slice.ts";
import { offeredViews, type View } from "./views.ts";

export function InputCard({
  question: { view, isField, boxes, answer },
}: {
  question: Question;
}): JSX.Element {
  const field = useField();
  const { expression } = calculatorSlice.state;
  const { hint } = view;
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
      <Views chosen={view} offered={offeredViews(field, isField)} />
      {boxes.map((box) => (
        <Input key={box.name} box={box} onEnter={() => setEntered(view.value === "expression")} />
      ))}
      {view.value === "isomorphism" && <OtherModulus answer={answer} />}
      {hex !== undefined && (
        <label class="labelled">
          <input type="checkbox" checked={hex} onChange={() => calculatorSlice.set({ hex: !hex, step: 0 })} />
          Hex input: bare digits are hex
        </label>
      )}
      <Status of={answer} />
      <Outcome answer={answer} />
      {hint && (
        <p class="hint">
          <Maths text={hint} />
        </p>
      )}
    </section>
  );
}

/** The everyday views are in sight, and the rest are one click away. */
function Views({ chosen, offered }: { chosen: View; offered: View[] }): JSX.Element {
  const choose = (view: View["value"]): void => calculatorSlice.set({ view, step: 0 });
  const more = offered.filter(({ detail }) => detail);
  return (
    <>
      <Switch
        label="What to calculate"
        value={chosen.value}
        options={offered.filter(({ detail }) => !detail)}
        onChange={choose}
      />
      {more.length > 0 && (
        <Menu
          class={chosen.detail ? "small calculator-views" : "small quiet calculator-views"}
          label={chosen.detail ? `More: ${chosen.label}` : "More: order, logarithm, roots…"}
          items={more.map(({ value, label, detail }) => ({ label, detail, onSelect: () => choose(value) }))}
        />
      )}
    </>
  );
}

/** A box, with how its text was read or why it cannot be. */
function Input({ box: { name, reading, objection }, onEnter }: { box: Box; onEnter(): void }): JSX.Element {
  const id = useId();
  const followNext = useFollowing(
    reading.value?.written,
    name === "expression" || name === "a" ? follow : followSecond,
  );
  const isLetter = name !== "expression";
  const field = useField();
  const hex = useHex();
  const text = calculatorSlice.state[name];
  const offer = useEngine(
    "rewordElement",
    field && hex !== undefined && text !== "" && [field.spec, text, hex, notation.value],
  );
  return (
    <>
      <div class="calculator-input">
        {isLetter && <Maths text={math(`${name} =`)} />}
        <MathInput
          aria-label={isLetter ? `Element ${name}` : "Expression"}
          aria-describedby={id}
          placeholder={name === "g" ? "The base (optional)" : undefined}
          value={text}
          invalid={Boolean(reading.problem ?? objection)}
          onText={(text) => {
            followNext();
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

import type { InputHTMLAttributes, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { LONGEST_SIDE } from "../../state/sheet.ts";
import { Maths } from "../Maths.tsx";
import { Problem } from "../Status.tsx";
import type { Holding } from "./held.ts";
import type { LargeReading } from "./reading.ts";
import type { FIRST_RECIPE, LargeSource } from "./source.ts";
import "./large.css";

/** Where a large matrix comes from, and what a reload keeps of it. */
export function Source({ reading: { source, holding, notes } }: { reading: LargeReading }): JSX.Element {
  return (
    <div class="stack large-source">
      {"name" in source && holding ? (
        <Keeping name={source.name} state={holding.state} />
      ) : (
        <p>A dense random invertible matrix. A reload or a link makes the same one again from its seed.</p>
      )}
      {notes?.map((note, i) => (
        <p key={i} class="hint">
          <Maths text={note} />
        </p>
      ))}
    </div>
  );
}

function Keeping({ name, state }: { name: string; state: Holding["state"] }): JSX.Element {
  const message = {
    fetching: `Fetching “${name}” from this browser's storage…`,
    storing: `Storing “${name}” in this browser…`,
    stored: `“${name}” is stored in this browser, so a reload keeps it. A link or a saved file holds only its name.`,
    unstored: `This browser would not store “${name}”: its storage is full or blocked. A reload will lose the entries, so keep your own copy.`,
    missing: `“${name}” is not stored in this browser. A link or a saved file holds only the name of a matrix this large: open or paste it again.`,
  }[state];
  return state === "unstored" || state === "missing" ? <Problem problem={{ message }} /> : <p>{message}</p>;
}

interface RecipeProps {
  recipe: typeof FIRST_RECIPE;
  onChange(source: LargeSource): void;
}

/** It waits for Generate, since a half-typed size could start minutes of work. */
export function Recipe({ recipe, onChange }: RecipeProps): JSX.Element {
  const [typed, setTyped] = useState({ size: "", seed: "" });
  useLayoutEffect(() => setTyped({ size: String(recipe.size), seed: recipe.seed }), [recipe]);
  const box = (name: keyof typeof typed): Pick<InputHTMLAttributes, "required" | "value" | "onInput"> => ({
    required: true,
    value: typed[name],
    onInput: (event) => setTyped({ ...typed, [name]: event.currentTarget.value }),
  });
  function generate(event: SubmitEvent): void {
    event.preventDefault();
    onChange({ size: Number(typed.size), seed: typed.seed });
  }
  return (
    <form class="large-recipe" onSubmit={generate}>
      <label>
        Size
        <input type="number" min={1} max={LONGEST_SIDE} {...box("size")} />
      </label>
      <label>
        Seed
        <input type="text" inputMode="numeric" {...box("seed")} />
      </label>
      <button type="submit">Generate</button>
    </form>
  );
}

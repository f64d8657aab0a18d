import type { JSX } from "preact";
import type { Markup } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { math, say, sup } from "../../components/markup.ts";
import { Switch } from "../../components/Switch.tsx";
import { useField } from "../../state/field.ts";
import { Filters } from "./ListCard.tsx";
import { PolynomialBox } from "./PolynomialBox.tsx";
import type { Typed } from "./question.ts";
import { type PolynomialsState, polynomialsSlice, VIEWS } from "./slice.ts";

export function QuestionCard({ boxes, extension }: { boxes: Typed[]; extension: boolean }): JSX.Element {
  const field = useField();
  const { view, over } = polynomialsSlice.state;
  return (
    <section class="card polynomials-question" aria-label="Question">
      <Switch
        label="What to do"
        value={view}
        options={VIEWS}
        onChange={(view) => polynomialsSlice.set({ view, step: 0 })}
      />
      {field && field.degree > 1 && (
        <div class="polynomials-over">
          <span aria-hidden="true">Over</span>
          <Switch<PolynomialsState["over"]>
            label="Field of the coefficients"
            value={over}
            options={[
              { value: "prime", label: field.primeFieldName },
              { value: "field", label: field.name },
            ]}
            onChange={(over) => polynomialsSlice.set({ over, step: 0 })}
          />
        </div>
      )}
      {boxes.map((box) => (
        <PolynomialBox key={box.name} {...box} />
      ))}
      {view === "list" && <Filters extension={extension} />}
      <p class="hint">
        <Maths text={hint(view, extension, field?.spec.letter ?? "x")} />
      </p>
    </section>
  );
}

function hint(view: PolynomialsState["view"], extension: boolean, root: string): Markup {
  switch (view) {
    case "interpolation":
      return say`Each point is ${math("(a, b)")}, where the polynomial is to have the value ${math("b")} at ${math("a")}.`;
    case "recurrence":
      return "Put spaces between the terms, or commas if a term has spaces of its own.";
    case "list":
    case "sieve":
      return extension
        ? say`The variable is ${math("z")}, as ${math(root)} belongs to the field.`
        : say`Set ${math("p")} and the degree ${math("t")} above.`;
    default:
      return extension
        ? say`As in ${math("z", sup(2), ` + ${root}z + 1`)}, the variable is ${math("z")}, and ${math(root)} belongs to the field.`
        : say`Coefficients are taken mod ${math("p")}, set above.`;
  }
}

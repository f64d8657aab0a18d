import type { JSX } from "preact";
import type { Extension, PolynomialAnswer } from "#wasm";
import { HideAnswerButton } from "../../components/HideAnswer.tsx";
import { Maths } from "../../components/Maths.tsx";
import { Answered } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { hideAnswer, typedField } from "../../state/document.ts";
import { setField, useField } from "../../state/field.ts";
import type { Question } from "./question.ts";
import { Register } from "./Register.tsx";

export function AnswerCard({ asked, job, wait }: Question): JSX.Element {
  const answer = useEngine("polynomialAnswer", asked && job && [job, asked.notation], wait);
  return (
    <section class="card" aria-label="Answer">
      <div class="card-head">
        <h2>Answer</h2>
        <HideAnswerButton />
      </div>
      {hideAnswer.value ? (
        <p class="hint">The answer is hidden.</p>
      ) : (
        <Answered answer={answer}>{(shown) => <Shown {...shown} />}</Answered>
      )}
      {!wait && !job && <p class="hint">It appears once the field and what you typed are valid.</p>}
    </section>
  );
}

function Shown({ verdict, values, extension, register }: PolynomialAnswer): JSX.Element {
  return (
    <>
      {verdict && (
        <p>
          <strong class={verdict.holds ? "good" : undefined}>
            <Maths text={verdict.headline} />
          </strong>
        </p>
      )}
      <dl class="stack">
        {values.map(([name, value], i) => (
          <div key={i}>
            <dt class="hint">
              <Maths text={name} />
            </dt>
            <dd class="polynomials-value">
              <Maths text={value} />
            </dd>
          </div>
        ))}
      </dl>
      {register.length > 0 && <Register cells={register} />}
      {extension && <AsModulus {...extension} />}
    </>
  );
}

/** What an irreducible polynomial is like as a modulus. Its order is asked apart, as that can take a second. */
function AsModulus({ field, degree }: Extension): JSX.Element {
  const inForce = useField()?.spec.modulus === field.modulus;
  const root = useEngine("describeRoot", [field]);
  return (
    <>
      <Answered answer={root}>
        {({ sentence }) => (
          <p class="hint">
            <Maths text={sentence} />
          </p>
        )}
      </Answered>
      <button
        type="button"
        aria-disabled={inForce}
        onClick={() =>
          inForce || setField({ t: String(degree), modulus: field.modulus, p: typedField.peek().p })
        }
      >
        {inForce ? "It is the modulus" : "Make it the modulus"}
      </button>
    </>
  );
}

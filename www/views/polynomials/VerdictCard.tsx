import type { JSX } from "preact";
import type { FieldSpec } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { Answered } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { typedField } from "../../state/document.ts";
import { setField, useField } from "../../state/field.ts";
import { AnswerCard } from "./AnswerCard.tsx";
import type { Given } from "./PolynomialBox.tsx";

export function VerdictCard({ texts, wait }: Given): JSX.Element {
  const field = useField();
  const text = texts?.[0];
  const answer = useEngine("judgePolynomial", field && text !== undefined && [field.primeField, text], wait);
  return (
    <AnswerCard asked={wait || Boolean(texts)}>
      <Answered answer={answer}>
        {({ irreducible, headline, product, field: extension, degree }) => (
          <>
            <p>
              <strong class={irreducible ? "good" : undefined}>
                <Maths text={headline} />
              </strong>
            </p>
            <p class="polynomials-value">
              <Maths text={product} />
            </p>
            {extension && degree > 1 && <AsModulus extension={extension} degree={degree} />}
          </>
        )}
      </Answered>
    </AnswerCard>
  );
}

/** What an irreducible polynomial is like as a modulus. Its order is asked apart, as that can take a second. */
function AsModulus({ extension, degree }: { extension: FieldSpec; degree: number }): JSX.Element {
  const inForce = useField()?.spec.modulus === extension.modulus;
  const root = useEngine("describeRoot", [extension]);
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
          inForce || setField({ t: String(degree), modulus: extension.modulus, p: typedField.peek().p })
        }
      >
        {inForce ? "It is the modulus" : "Make it the modulus"}
      </button>
    </>
  );
}

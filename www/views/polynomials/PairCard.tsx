import type { JSX } from "preact";
import { Maths } from "../../components/Maths.tsx";
import { Answered } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { useField } from "../../state/field.ts";
import { AnswerCard } from "./AnswerCard.tsx";
import type { Given } from "./PolynomialBox.tsx";
import { polynomialsSlice } from "./slice.ts";

/** The quotient and remainder, or the gcd. */
export function PairCard({ texts, wait }: Given): JSX.Element {
  const field = useField();
  const [a = "", b = ""] = texts ?? [];
  const call = polynomialsSlice.state.view === "gcd" ? "greatestCommonDivisor" : "quotientAndRemainder";
  const answer = useEngine(call, field && texts && [field.primeField, a, b], wait);
  return (
    <AnswerCard asked={wait || Boolean(texts)}>
      <Answered answer={answer}>
        {(results) => (
          <dl class="stack">
            {results.map(([name, result], i) => (
              <div key={i}>
                <dt class="hint">
                  <Maths text={name} />
                </dt>
                <dd class="polynomials-value">
                  <Maths text={result} />
                </dd>
              </div>
            ))}
          </dl>
        )}
      </Answered>
    </AnswerCard>
  );
}

import type { JSX } from "preact";
import type { Census, Tally } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Answered } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import type { Question } from "./question.ts";
import { polynomialsSlice } from "./slice.ts";

/** How many polynomials of one degree pass each test, and what that says about the root test. */
export function CensusCard({ asked, wait }: Question): JSX.Element {
  const answer = useEngine("countPolynomials", asked && [asked.over, asked.degree], wait);
  return (
    <section class="card polynomials-counts" aria-label="How many">
      <h2>
        <Maths text={asked ? say`How many of degree ${asked.degree} over ${asked.name}` : "How many"} />
      </h2>
      <Answered answer={answer}>
        {(census) => (
          <>
            <dl class="polynomials-census">
              <Count name="Monic" tally={census.monic} />
              <Count name="With no root" tally={census.rootless} />
              <Count name="Irreducible" tally={census.irreducible} />
              <Count name="Primitive" tally={census.primitive} />
            </dl>
            {census.irreducible.rounded && (
              <details>
                <summary>The exact number of irreducibles</summary>
                <p class="polynomials-digits">{census.irreducible.exact}</p>
              </details>
            )}
            <p class="hint">
              <Maths
                text={say`Monic means that the highest power has the coefficient 1. An irreducible polynomial is primitive if, with it as the modulus, the powers of ${math(asked?.variable ?? "x")} are all the elements but 0.`}
              />
            </p>
            <Lesson census={census} />
          </>
        )}
      </Answered>
      {!asked && !wait && <p class="hint">The counts appear once the field and the degree are valid.</p>}
    </section>
  );
}

function Count({ name, tally }: { name: string; tally: Tally | undefined }): JSX.Element {
  return (
    <div style={{ "--share": tally?.share ?? 0 }}>
      <dt>{name}</dt>
      <dd>
        <Maths text={tally?.count ?? "not determined"} />
      </dd>
    </div>
  );
}

function Lesson({ census: { rootlessReducible } }: { census: Census }): JSX.Element {
  if (rootlessReducible.exact === "0") {
    return (
      <p class="hint">
        Fabricius's program of 1963 took every polynomial with no root to be irreducible. That is right in
        degrees 2 and 3 only: from degree 4 on, it may be a product of two that have no root.
      </p>
    );
  }
  return (
    <p class="hint">
      <Maths
        text={say`Fabricius's program of 1963 took every polynomial with no root to be irreducible. Here that would let through some whose factors all have degree 2 or more: ${rootlessReducible.count} in all.`}
      />{" "}
      <button
        type="button"
        class="link"
        onClick={() => polynomialsSlice.set({ view: "list", kind: "rootless-reducible", terms: null })}
      >
        List them
      </button>
    </p>
  );
}

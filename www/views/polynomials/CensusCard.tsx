import type { JSX } from "preact";
import type { Census, Tally } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { Answered } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { useField } from "../../state/field.ts";
import { polynomialsSlice } from "./slice.ts";

/** How many polynomials of degree t pass each test, and what that says about the root test. */
export function CensusCard(): JSX.Element {
  const field = useField();
  const answer = useEngine("countPolynomials", field && [field.spec.order]);
  return (
    <section class="card polynomials-counts" aria-label="How many">
      <h2>How many{field && ` of degree ${field.degree}`}</h2>
      <Answered answer={answer}>
        {(census) => (
          <>
            <dl class="polynomials-census">
              <Count name="Monic" tally={census.monic} />
              <Count name="With no root" tally={census.rootless} />
              <Count name="Irreducible" tally={census.irreducible} />
              <Count name="Primitive" tally={census.primitive} />
            </dl>
            {census.irreducible.count.startsWith("about") && (
              <details>
                <summary>The exact number of irreducibles</summary>
                <p class="polynomials-digits">{census.irreducible.exact}</p>
              </details>
            )}
            <Lesson census={census} />
          </>
        )}
      </Answered>
      {!field && <p class="hint">The counts appear once the field above is valid.</p>}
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
        The 1963 program kept the polynomials with no root. That is right in degrees 2 and 3 only: from degree
        4 on, two rootless factors can hide in one.
      </p>
    );
  }
  return (
    <p class="hint">
      <Maths
        text={`The 1963 test keeps every polynomial with no root, and is wrong about ${rootlessReducible.count} of these: each factor has degree 2 or more.`}
      />{" "}
      <button
        type="button"
        class="link"
        onClick={() => polynomialsSlice.set({ view: "list", kind: "rootless-reducible", terms: null })}
      >
        List its mistakes
      </button>
    </p>
  );
}

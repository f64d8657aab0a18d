import type { JSX } from "preact";
import type { LatticeNode } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { math, say, sup } from "../../components/markup.ts";
import { Answered } from "../../components/Status.tsx";
import { Stepper } from "../../components/stepper/Stepper.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { useField } from "../../state/field.ts";
import { Lattice } from "./Lattice.tsx";
import { fieldSlice } from "./slice.ts";

export function Subfields(): JSX.Element {
  const field = useField();
  const { subfield, step } = fieldSlice.state;
  const lattice = useEngine("listSubfields", field && [field.spec]);
  const nodes = lattice.latest ?? [];
  // Until one is chosen, show the smallest that is neither the prime field nor the whole.
  const node = nodes.find(({ degree }) => degree === subfield) ?? nodes[nodes.length > 2 ? 1 : 0];

  return (
    <>
      <section class="card field-side" aria-label="Lattice of subfields">
        <p class="hint">
          <Maths
            text={say`There is one subfield for each divisor of ${math("t")}. A line goes down to one inside it.`}
          />
        </p>
        <Answered answer={lattice}>
          {(nodes) =>
            node && (
              <>
                <Lattice
                  nodes={nodes}
                  selected={node.degree}
                  onSelect={(subfield) => fieldSlice.set({ subfield, step: 0 })}
                />
                <Facts node={node} />
              </>
            )
          }
        </Answered>
      </section>
      <div class="field-main">
        <Stepper
          job={field && node && { subfield: { field: field.spec, degree: node.degree } }}
          wait={lattice.pending}
          step={step}
          onStep={(step) => fieldSlice.set({ step })}
          placeholder="The steps appear once the field above is valid."
        />
      </div>
    </>
  );
}

function Facts({ node: { degree, name, exponent } }: { node: LatticeNode }): JSX.Element {
  return (
    <>
      <p>
        <Maths text={say`${name} is 0 and the powers of ${math("β = α", sup("e"))}.`} />
      </p>
      <p class="field-exponent">
        <Maths text={math(`e = ${exponent}`)} />
      </p>
      <button
        type="button"
        onClick={() => fieldSlice.open({ view: "elements", powersIn: degree, start: "" })}
      >
        List all the powers
      </button>
    </>
  );
}

import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Problem } from "../../components/Status.tsx";
import type { Question } from "./question.ts";
import { matrixSlice } from "./slice.ts";

/** The k of a power of M. */
export function Exponent({ problem }: { problem: Question["exponentProblem"] }): JSX.Element {
  const id = useId();
  return (
    <>
      <label class="labelled" for={id}>
        <span>
          <Maths text={say`Exponent ${math("k")}`} />
        </span>
        <MathInput
          id={id}
          aria-describedby={problem && `${id}-problem`}
          value={matrixSlice.state.exponent}
          placeholder="13, -1 or 10^18"
          invalid={Boolean(problem)}
          onText={(exponent) => matrixSlice.set({ exponent, step: 0 }, "exponent")}
        />
      </label>
      <Problem problem={problem} id={`${id}-problem`} />
    </>
  );
}

import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { LineKind, PolynomialUse } from "#wasm";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { say } from "../../components/markup.ts";
import { PolynomialRemarks } from "../../components/PolynomialRemarks.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { useField } from "../../state/field.ts";
import { follow, useFollowingLine } from "../../state/following.ts";
import { useCoefficients } from "./coefficients.ts";
import type { Typed } from "./question.ts";
import { polynomialsSlice } from "./slice.ts";

const KINDS: Partial<Record<PolynomialUse, LineKind>> = { points: "points", sequence: "list" };

export function PolynomialBox({ name, label, use, text, reading }: Typed): JSX.Element {
  const id = useId();
  const field = useField();
  const { over, extension } = useCoefficients() ?? {};
  const followNext = useFollowingLine(
    extension && use !== "degree" ? over : undefined,
    text,
    KINDS[use] ?? "polynomial",
    follow,
  );
  // What fails over GF(p) may have been meant for the field bar's GF(p^t).
  const overField = useEngine(
    "describePolynomial",
    reading.problem && !extension && field && [field.spec, text, use],
  );
  return (
    <div class="stack polynomials-box">
      <label for={id}>{label}</label>
      <MathInput
        id={id}
        value={text}
        invalid={Boolean(reading.problem)}
        aria-describedby={`${id}-reading`}
        onText={(text) => {
          followNext();
          polynomialsSlice.set({ [name]: text, step: 0 }, name);
        }}
      />
      <PolynomialRemarks
        reading={reading}
        id={`${id}-reading`}
        onText={(text) => polynomialsSlice.set({ [name]: text, step: 0 })}
      />
      {field && overField.value !== undefined && (
        <button type="button" class="small" onClick={() => polynomialsSlice.set({ over: "field", step: 0 })}>
          <span>
            <Maths text={say`Read it over ${field.name}`} />
          </span>
        </button>
      )}
    </div>
  );
}

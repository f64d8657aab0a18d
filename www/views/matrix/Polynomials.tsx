import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { MatrixData } from "#wasm";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say, sub } from "../../components/markup.ts";
import { range } from "../../components/measure.ts";
import { Popover } from "../../components/Popover.tsx";
import { Problem, Status } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { useField } from "../../state/field.ts";
import { matrixSlice } from "./slice.ts";

interface LevelsProps {
  matrix: MatrixData;
  /** For each level. */
  typed: string[];
}

/** Lets the user replace any of the polynomials that Freyre's method would choose. */
export function Polynomials(props: LevelsProps): JSX.Element {
  const label = (
    <span>
      <Maths text={say`Choose ${math("g", sub("i"))}`} />
    </span>
  );
  return (
    <Popover label={label} name="Choose the polynomials">
      {() => <Levels {...props} />}
    </Popover>
  );
}

function Levels({ matrix, typed }: LevelsProps): JSX.Element {
  const id = useId();
  const field = useField();
  const levels = useEngine("readLevels", [matrix, typed]);
  const { polynomials } = matrixSlice.state;

  const type = (degree: number, text: string): void => {
    const all = range(0, Math.max(degree, polynomials.length)).map((i) => polynomials[i] ?? "");
    matrixSlice.set({ polynomials: all.with(degree - 1, text) }, `degree ${degree}`);
  };

  return (
    <div class="stack matrix-levels">
      <p class="hint">
        <Maths
          text={say`Each level needs a polynomial in ${math("z")} that is irreducible over ${field?.name ?? "the field"}. Leave a box empty to accept the one shown.`}
        />
      </p>
      <Status of={levels} />
      {typed.map((text, level) => {
        const reading = levels.latest?.[level];
        const degree = typed.length - level;
        return (
          <div key={degree} class="stack">
            <div class="matrix-level">
              <span>
                <Maths text={math("g", sub(level + 1))} />
              </span>
              <MathInput
                aria-label={`Polynomial of level ${level + 1}`}
                aria-describedby={reading?.problem && `${id}-${level}`}
                value={text}
                placeholder={text ? undefined : reading?.text}
                invalid={Boolean(reading?.problem)}
                onText={(text) => type(degree, text)}
              />
              <span class="hint">degree {degree}</span>
            </div>
            {text && reading?.shown && reading.text !== text && (
              <p class="hint">
                <Maths text={say`Read as ${reading.shown}`} />
              </p>
            )}
            <Problem problem={reading?.problem} id={`${id}-${level}`} />
          </div>
        );
      })}
      {typed.some(Boolean) && (
        <div class="row">
          <button type="button" class="small" onClick={() => matrixSlice.set({ polynomials: [] })}>
            Choose them all for me
          </button>
        </div>
      )}
    </div>
  );
}

import type { JSX } from "preact";
import { Select } from "../../components/Select.tsx";
import { Stepper } from "../../components/stepper/Stepper.tsx";
import { modular } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { offered } from "../../state/methods.ts";
import { OpenInverse } from "../calculator/OpenInverse.tsx";
import { alongChoices } from "./along.ts";
import { Polynomials } from "./Polynomials.tsx";
import type { Question } from "./question.ts";
import { matrixSlice } from "./slice.ts";
import { methodOf } from "./tasks.ts";

export function Steps({ question: { task, job, obstacle, pending } }: { question: Question }): JSX.Element {
  const isField = useField()?.isField ?? true;
  const { step, storage, along } = matrixSlice.state;
  const method = methodOf(task, matrixSlice.state.method);
  const hasStorage =
    task.value === "inverse" && (method === "cycle" || method === "gauss-jordan") && !modular.value;

  return (
    <Stepper
      job={job && { matrix: job }}
      wait={pending}
      step={step}
      onStep={(step) => matrixSlice.set({ step })}
      storage={storage && hasStorage}
      placeholder={obstacle}
      aside={({ inverts }) => inverts && !modular.value && <OpenInverse element={inverts} />}
      tools={
        <>
          {hasStorage && (
            <label
              class="labelled"
              title="Each element as its t coefficients, constant term first, as the 1963 program held them"
            >
              <input
                type="checkbox"
                checked={storage}
                onChange={() => matrixSlice.set({ storage: !storage })}
              />
              Storage view
            </label>
          )}
          {job && "polynomials" in job && job.polynomials && isField && (
            <Polynomials matrix={job.matrix} typed={job.polynomials} />
          )}
          {job?.task === "determinant" && method === "cofactors" && (
            <Select
              label="Along"
              value={job.along ? along : 0}
              options={alongChoices(job.matrix.rows)}
              onChange={(along) => matrixSlice.set({ along, step: 0 })}
            />
          )}
          {task.methods.length > 1 && (
            <Select
              label="Method"
              value={method}
              options={offered(task.methods, method, isField)}
              onChange={(method) => matrixSlice.set({ method, step: 0 })}
            />
          )}
        </>
      }
    />
  );
}

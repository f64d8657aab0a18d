import { useMemo } from "preact/hooks";
import type { MatrixJob } from "#wasm";
import { useGridReading } from "../../components/grid/reading.ts";
import { range } from "../../components/measure.ts";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import type { Sheet } from "../../state/sheet.ts";
import { matrixSlice } from "./slice.ts";
import { fits, methodOf, operandSheet, TASKS, type Task } from "./tasks.ts";

export interface Grid {
  sheet: Sheet;
  reading: Answer<"readGrid">;
}

/** What the user asks, as the engine has read it, and the answer. */
export interface Question {
  task: Task;
  matrix: Grid;
  operand?: Grid;
  /** Nothing while there is an `obstacle`. */
  job?: MatrixJob & { topic: "matrix" };
  obstacle?: string;
  /** Whether the grids are being read again. */
  pending: boolean;
  answer: Answer<"matrixAnswer">;
}

export function useQuestion(): Question {
  const field = useField();
  const { state } = matrixSlice;
  const task = TASKS[state.task];
  const hex = state.hex && field?.binary;

  const typed = task.operand ? state[task.operand.key] : null;
  const second = useMemo(
    () => task.operand && operandSheet(task.operand, state.matrix, typed),
    [task, state.matrix, typed],
  );
  const first = useGridReading(field?.spec, state.matrix, hex);
  const reading = useGridReading(second && field?.spec, second ?? state.matrix, hex);
  const pending = first.pending || reading.pending;

  const matrix = first.latest?.matrix;
  const right = second && reading.latest?.matrix;
  // A task takes a second matrix just if it has an operand, and the methods of its own menu.
  const given = matrix && (right || !second) ? ({ task: task.value, matrix, right } as MatrixJob) : undefined;
  // The answer is the same by every method, so choosing another must not ask for it again.
  const answer = useEngine("matrixAnswer", given && [given, notation.value], pending);

  const obstacle = (): string | undefined => {
    if (!field) return "The steps appear once the field above is valid.";
    if (!given) return "The steps appear once every entry can be read.";
    if (task.needsSquare && given.matrix.rows !== given.matrix.columns)
      return "The steps appear once M is square.";
    if (task.operand && right && !fits(task.operand, given.matrix, right))
      return `The steps appear once the size of ${task.operand.symbol} fits M.`;
    return undefined;
  };
  const method = methodOf(task, state.method);
  const polynomials = method === "freyre" ? byLevel(state.polynomials, matrix?.rows ?? 0) : undefined;
  return {
    task,
    matrix: { sheet: state.matrix, reading: first },
    operand: second && { sheet: second, reading },
    job:
      given && !obstacle()
        ? ({ topic: "matrix", ...given, method, polynomials } as Question["job"])
        : undefined,
    obstacle: obstacle(),
    pending,
    answer,
  };
}

/** The slice keeps Freyre's polynomials by degree, and level 1 has the highest. */
function byLevel(byDegree: string[], n: number): string[] {
  return range(0, n).map((level) => byDegree[n - 1 - level] ?? "");
}

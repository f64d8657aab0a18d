import { useMemo } from "preact/hooks";
import type { MatrixJob } from "#wasm";
import type { LargeSource } from "../../components/large/source.ts";
import { range } from "../../components/measure.ts";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { MAX_SIDE } from "../../state/sheet.ts";
import { alongOf } from "./along.ts";
import { type Input, useInput } from "./input.ts";
import { matrixSlice } from "./slice.ts";
import { fits, methodOf, sampleOperand, TASKS, type Task } from "./tasks.ts";

/** What the user asks, as the engine has read it, and the answer. */
export interface Question {
  task: Task;
  matrix: Input;
  /** Nothing if the task has none, or it is to follow a size that is not known yet. */
  operand?: Input;
  /** Whether a matrix is past the size at which the steps stop. */
  isLarge: boolean;
  /** Nothing while there is an `obstacle`. */
  job?: MatrixJob;
  obstacle?: string;
  exponentProblem: Answer<"checkExponent">["problem"];
  /** Whether the matrices are being read again. */
  pending: boolean;
  answer: Answer<"matrixAnswer">;
}

export function useQuestion(): Question {
  const field = useField();
  const { state } = matrixSlice;
  const task = TASKS[state.task];

  const first = useInput(state.matrix, state.large);
  const typed = task.operand ? state[task.operand.key] : null;
  const source = task.operand ? state[task.operand.largeKey] : null;
  const { size } = first;
  const sheet = useMemo(
    () => typed ?? (task.operand && size && sampleOperand(task.operand, size)),
    [task, size?.rows, size?.columns, typed],
  );
  const second = useInput(sheet, source);
  const pending = first.pending || second.pending;
  const isLarge = [state.large, source].some(isPastSteps);

  const exponent = task.value === "power" ? state.exponent : undefined;
  const exponentProblem = useEngine("checkExponent", exponent === undefined ? undefined : [exponent]).problem;

  const { matrix } = first;
  const right = second.matrix;
  const unknowns = task.value === "solve" && !state.large ? state.unknowns : [];
  // A task takes a second matrix just if it has an operand, and the methods of its own menu.
  const given =
    matrix && (right || !task.operand) && !exponentProblem
      ? ({ task: task.value, matrix, right, exponent, unknowns } as MatrixJob)
      : undefined;
  const written = isLarge && task.allMatrices ? "integer" : notation.value;
  // The answer is the same by every method, so choosing another must not ask for it again.
  const answer = useEngine("matrixAnswer", given && [given, written], pending);

  const obstacle = (): string | undefined => {
    if (!field) return "The steps appear once the field above is valid.";
    if (exponentProblem) return "The steps appear once the exponent can be read.";
    if (!given) return "The steps appear once every entry can be read.";
    if (task.needsSquare && given.matrix.rows !== given.matrix.columns)
      return "The steps appear once M is square.";
    if (task.operand && right && !fits(task.operand, given.matrix, right))
      return `The steps appear once the size of ${task.operand.symbol} fits M.`;
    return undefined;
  };
  const method = methodOf(task, state.method);
  const polynomials = method === "freyre" ? byLevel(state.polynomials, matrix?.rows ?? 0) : undefined;
  const options = { method, polynomials, along: alongOf(state.along, matrix?.rows ?? 0) };
  return {
    task,
    matrix: first,
    operand: sheet || source ? second : undefined,
    isLarge,
    job: given && !obstacle() ? ({ ...given, ...options } as MatrixJob) : undefined,
    obstacle: obstacle(),
    exponentProblem,
    pending,
    answer,
  };
}

function isPastSteps(source: LargeSource | null): boolean {
  return source !== null && !("size" in source && source.size <= MAX_SIDE);
}

/** The slice keeps Freyre's polynomials by degree, and level 1 has the highest. */
function byLevel(byDegree: string[], n: number): string[] {
  return range(0, n).map((level) => byDegree[n - 1 - level] ?? "");
}

import type { ElementJob, FieldSpec, Run } from "#wasm";
import { sup } from "../../components/markup.ts";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { modular, notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { type CalculatorState, calculatorSlice, inversionMethods, offeredViews } from "./slice.ts";

export type Reading = Answer<"calculate">;
type View = CalculatorState["view"];

/** One of the slice's texts, as it was read. */
export interface Box {
  name: "expression" | "a" | "b" | "c";
  reading: Reading;
  /** Why a value that can be read will not do. */
  objection?: string;
}

/** What the present view asks. */
export interface Question {
  view: View;
  /** False modulo a composite m. */
  isField: boolean;
  boxes: Box[];
  /** What the answer is called. */
  sought: Run[];
  answer: Reading;
  /** Nothing until every box has a value that will do. */
  job?: ElementJob;
  /** True while the boxes are being read. */
  wait: boolean;
}

const SOUGHT: Record<View, Run[]> = {
  expression: [],
  inverse: ["a", sup(-1)],
  product: ["a·b"],
  quotient: ["c/a"],
};

export function useQuestion(): Question {
  const { state } = calculatorSlice;
  const field = useField();
  const isField = field?.isField ?? !modular.value;
  const view = offeredViews(isField).some(({ value }) => value === state.view) ? state.view : "expression";
  const method = inversionMethods(isField).find(({ value }) => value === state.method)?.value;
  const first = view === "expression" ? "expression" : "a";
  const second = view === "product" ? "b" : view === "quotient" ? "c" : undefined;
  const main: Box = { name: first, reading: useReading(state[first]) };
  const other = useReading(second && state[second]);
  const wait = main.reading.pending || other.pending;

  const a = main.reading.latest?.expression ?? "";
  const b = other.latest?.expression ?? "";
  if (a === "0" && (view === "inverse" || view === "quotient")) {
    main.objection = "This is 0, which has no inverse: every multiple of 0 is 0, and never 1.";
  }
  const isReady = a && (b || !second) && !main.objection;
  const formula = {
    expression: undefined,
    inverse: `1/(${a})`,
    product: `(${a})*(${b})`,
    quotient: `(${b})/(${a})`,
  }[view];
  const result = useReading(isReady ? formula : undefined, wait);
  const jobs = (field: FieldSpec): Record<View, ElementJob> => ({
    expression: {
      task: "expression",
      field,
      text: main.reading.asked?.[1] ?? "",
      hex: main.reading.asked?.[2],
    },
    inverse: { task: "inverse", field, a, method },
    product: { task: "product", field, a, b },
    quotient: { task: "quotient", field, a, c: b },
  });

  const boxes = second ? [main, { name: second, reading: other } satisfies Box] : [main];
  return {
    view,
    isField,
    boxes: view === "quotient" ? boxes.toReversed() : boxes,
    sought: SOUGHT[view],
    answer: formula ? result : main.reading,
    job: field && isReady ? jobs(field.spec)[view] : undefined,
    wait,
  };
}

/** Whether bare digits are hex. Only GF(2^t) offers that. */
export function useHex(): boolean | undefined {
  const field = useField();
  return field?.binary && field.degree > 1 ? calculatorSlice.state.hex : undefined;
}

function useReading(text: string | undefined, wait?: boolean): Reading {
  const field = useField();
  const hex = useHex() ?? false;
  return useEngine("calculate", field && text !== undefined && [field.spec, text, hex, notation.value], wait);
}

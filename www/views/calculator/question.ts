import type { ElementJob, FieldSpec } from "#wasm";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { modular, notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { MENUS } from "../../state/methods.ts";
import { calculatorSlice } from "./slice.ts";
import { type BoxName, offeredViews, usable, VIEWS, type View } from "./views.ts";

export type Reading = Answer<"calculate">;

/** One of the slice's texts, as it was read. */
export interface Box {
  name: BoxName;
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
  answer: Answer<"elementAnswer">;
  /** Nothing until every box has a value that will do. */
  job?: ElementJob;
  /** True while the boxes are being read. */
  wait: boolean;
}

export function useQuestion(): Question {
  const { state } = calculatorSlice;
  const field = useField();
  const isField = field?.isField ?? !modular.value;
  const view = offeredViews(field, isField).find(({ value }) => value === state.view) ?? VIEWS[0];
  const { value: task, second } = view;
  const first = task === "expression" ? "expression" : "a";
  // A logarithm's base may be left out.
  const secondText = second === "g" ? state.g.trim() || undefined : second && state[second];
  const main: Box = { name: first, reading: useReading(state[first]) };
  const other = useReading(secondText);
  const wait = main.reading.pending || other.pending;

  const a = main.reading.latest?.expression;
  const b = other.latest?.expression;
  if (a === "0" && (task === "inverse" || task === "quotient")) {
    main.objection = "This is 0, which has no inverse: every multiple of 0 is 0, and never 1.";
  }
  const isReady = field && a && (b || secondText === undefined) && !main.objection;
  const asked = isReady ? jobFor(task, field.spec, main.reading, b) : undefined;
  // The answer is the same by every method, so choosing another must not ask for it again.
  const answer = useEngine("elementAnswer", asked && [asked, notation.value], wait);

  const boxes = second ? [main, { name: second, reading: other }] : [main];
  return {
    view,
    isField,
    boxes: task === "quotient" ? boxes.toReversed() : boxes,
    answer,
    job: asked && withMethod(asked, isField),
    wait,
  };
}

/** `second` is the value of the view's second box. */
function jobFor(task: View["value"], field: FieldSpec, main: Reading, second?: string): ElementJob {
  const { state } = calculatorSlice;
  const a = main.latest?.expression ?? "";
  switch (task) {
    case "expression":
      return { task, field, text: main.asked?.[1] ?? "", hex: main.asked?.[2] };
    case "product":
      return { task, field, a, b: second ?? "" };
    case "quotient":
      return { task, field, a, c: second ?? "" };
    case "logarithm":
      return { task, field, a, base: second };
    case "isomorphism":
      return { task, field, a, modulus: state.modulus.trim() || undefined, choice: state.isomorphism };
    default:
      return { task, field, a };
  }
}

function withMethod(job: ElementJob, isField: boolean): ElementJob {
  const { method, logarithmMethod } = calculatorSlice.state;
  if (job.task === "logarithm") return { ...job, method: logarithmMethod };
  if (job.task !== "inverse") return job;
  return {
    ...job,
    method: usable(MENUS.elementInverse, isField).find(({ value }) => value === method)?.value,
  };
}

/** Whether bare digits are hex. Only GF(2^t) offers that. */
export function useHex(): boolean | undefined {
  const field = useField();
  return field?.binary && field.degree > 1 ? calculatorSlice.state.hex : undefined;
}

function useReading(text: string | undefined): Reading {
  const field = useField();
  const hex = useHex() ?? false;
  return useEngine("calculate", field && text !== undefined && [field.spec, text, hex, notation.value]);
}

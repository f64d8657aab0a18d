import type { PolynomialJob, PolynomialUse } from "#wasm";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import type { Coefficients } from "./coefficients.ts";
import { type PolynomialsState, polynomialsSlice } from "./slice.ts";

type View = PolynomialsState["view"];

interface Box {
  name: "polynomial" | "first" | "second" | "points" | "sequence" | "degree";
  label: string;
  use: PolynomialUse;
}

/** A box with its text, and how the engine reads that. */
export interface Typed extends Box {
  text: string;
  reading: Answer<"describePolynomial">;
}

const TESTED: Box = { name: "polynomial", label: "Polynomial", use: "tested" };
const DEGREE: Box = { name: "degree", label: "Degree", use: "degree" };
const BOXES: Record<View, Box[]> = {
  test: [TESTED],
  list: [DEGREE],
  sieve: [DEGREE],
  division: [
    { name: "first", label: "Dividend", use: "any" },
    { name: "second", label: "Divisor", use: "divisor" },
  ],
  gcd: [
    { name: "first", label: "First polynomial", use: "any" },
    { name: "second", label: "Second polynomial", use: "any" },
  ],
  primitive: [TESTED],
  interpolation: [{ name: "points", label: "Points", use: "points" }],
  recurrence: [{ name: "sequence", label: "Sequence", use: "sequence" }],
};

export interface Question {
  boxes: Typed[];
  /** Absent while the field or a box cannot be read. */
  asked: Coefficients | undefined;
  /** The same, and in the list, which has no steps. */
  job: PolynomialJob | undefined;
  /** True while a box is being read again. */
  wait: boolean;
}

export function useQuestion(view: View, coefficients: Coefficients | undefined): Question {
  const [first, second] = BOXES[view].filter((box) => box !== DEGREE || coefficients?.extension);
  const boxes = [useTyped(first, coefficients), useTyped(second, coefficients)].flat();
  const asked = boxes.every(({ reading }) => reading.latest !== undefined) ? coefficients : undefined;
  return {
    boxes,
    asked,
    job: asked && jobOf(view, asked),
    wait: boxes.some(({ reading }) => reading.pending),
  };
}

function useTyped(box: Box | undefined, coefficients: Coefficients | undefined): Typed[] {
  const text = box ? polynomialsSlice.state[box.name] : "";
  const reading = useEngine("describePolynomial", box && coefficients && [coefficients.over, text, box.use]);
  return box ? [{ ...box, text, reading }] : [];
}

function jobOf(view: View, { over, degree }: Coefficients): PolynomialJob | undefined {
  const { state } = polynomialsSlice;
  switch (view) {
    case "test":
      return { task: "irreducibility", method: state.test, over, f: state.polynomial };
    case "list":
      return undefined;
    case "sieve":
      return { task: "sieve", over, degree };
    case "division":
    case "gcd":
      return { task: view, over, a: state.first, b: state.second };
    case "primitive":
      return { task: "primitivity", over, f: state.polynomial };
    case "interpolation":
      return { task: "interpolation", over, points: state.points };
    case "recurrence":
      return { task: "recurrence", over, terms: state.sequence };
  }
}

import type { FieldSpec, Markup, Notation } from "#wasm";
import { notation } from "../../state/document.ts";
import { useField } from "../../state/field.ts";
import { polynomialsSlice } from "./slice.ts";

/** The field that the polynomials are over. */
export interface Coefficients {
  over: FieldSpec;
  name: Markup;
  /** Whether it is the field bar's GF(p^t), with t above 1. */
  extension: boolean;
  variable: "x" | "z";
  notation: Notation;
  /** Of the polynomials that are listed or sieved. Over GF(p) it is t, so that they are the moduli. */
  degree: string;
}

export function useCoefficients(): Coefficients | undefined {
  const field = useField();
  const { over, degree } = polynomialsSlice.state;
  if (!field) return undefined;
  if (over === "field" && field.degree > 1) {
    return {
      over: field.spec,
      name: field.name,
      extension: true,
      variable: "z",
      notation: notation.value,
      degree,
    };
  }
  return {
    over: field.primeField,
    name: field.primeFieldName,
    extension: false,
    variable: "x",
    // Coefficients in GF(p) are always in decimal.
    notation: "polynomial",
    degree: String(field.degree),
  };
}

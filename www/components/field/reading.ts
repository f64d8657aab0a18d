import { useLayoutEffect } from "preact/hooks";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { letter, typedField } from "../../state/document.ts";
import { resolved } from "../../state/field.ts";

export interface FieldReading {
  order: Answer<"checkOrder" | "checkModulus">;
  field: Answer<"describeField">;
}

/** Turns what is typed in the field bar into the field in force. */
export function useFieldReading(): FieldReading {
  const typed = typedField.value;
  const { p, t, m } = typed;
  const modulus = m === undefined ? typed.modulus : "";
  const order = useEngine(m === undefined ? "checkOrder" : "checkModulus", m === undefined ? [p, t] : [m]);
  const checked = order.value?.order;
  const names = m === undefined && { letter: letter.value, generator: typed.generator };
  const field = useEngine(
    "describeField",
    checked ? [{ order: checked, modulus: modulus || undefined, ...names }] : undefined,
    order.pending,
  );
  useLayoutEffect(() => {
    if (field.value) resolved.value = { typed, modulus: field.value.spec.modulus };
  }, [typed, field.value]);
  return { order, field };
}

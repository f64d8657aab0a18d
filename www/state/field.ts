import { signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { FieldSpec } from "#wasm";
import type { Result } from "../engine/protocol.ts";
import { edit, FIRST_DOC, type TypedField, typedField } from "./document.ts";

/** The field in force, as the engine describes it. Its `spec` is what the engine's functions take. */
export type FieldInfo = Result<"describeField">;

/** A field, prime unless it has `t` and with the default modulus unless it has one; or the integers modulo `m`. */
export type FieldChoice = { p: string; t?: string; modulus?: string; generator?: string } | { m: string };

export const FieldContext = createContext<FieldInfo | undefined>(undefined);

/** The field in force, or nothing while the field bar holds a mistake. */
export function useField(): FieldInfo | undefined {
  return useContext(FieldContext);
}

/** The modulus in force, and what was typed to get it. */
export const resolved = signal<{ typed: TypedField; modulus?: string } | undefined>(undefined);

export function choiceOf({ order, modulus }: FieldSpec): FieldChoice {
  if (order.startsWith("Z/")) return { m: order.slice(2) };
  const [p = "", t = "1"] = order.split("^");
  return t === "1" ? { p } : { p, t, modulus };
}

export function chosenField(choice: FieldChoice): TypedField {
  if ("m" in choice) return { ...typedField.peek(), m: choice.m };
  const { p, t = "1", modulus = "", generator } = choice;
  return { p, t, modulus, ...(generator && { generator }) };
}

export function setField(choice: FieldChoice, run?: string): void {
  edit({ field: chosenField(choice) }, run);
}

/** The last m, and the p that stood in the field bar beside it. */
let last = { m: "26", p: FIRST_DOC.field.p };

/** Switches between the field and the integers modulo m. A p that was typed since the last switch becomes m. */
export function setModular(on: boolean): void {
  const { m, ...field } = typedField.peek();
  if (m !== undefined) last = { m, p: field.p };
  const isNew = field.p !== last.p && field.p.trim() !== "";
  setField(on ? { m: isNew ? field.p : last.m } : field);
}

/** The field as typed, without its generator, which fits one order and modulus only. */
function withoutGenerator(): TypedField {
  const { generator: _, ...field } = typedField.peek();
  return field;
}

export function setModulus(modulus: string): void {
  edit({ field: { ...withoutGenerator(), modulus } });
}

/** With none, it is the least primitive element. */
export function setGenerator(generator?: string): void {
  edit({ field: { ...withoutGenerator(), ...(generator && { generator }) } });
}

/** A modulus fits one order only, so each is put aside, and comes back when its order does. */
const moduli = new Map<string, string>();
const orderKey = ({ p, t }: TypedField): string => `${p.trim()}^${t.trim()}`;

export function setOrder(change: Partial<Pick<TypedField, "p" | "t">>, run?: string): void {
  const before = withoutGenerator();
  moduli.set(orderKey(before), before.modulus);
  const after = { ...before, ...change };
  edit({ field: { ...after, modulus: moduli.get(orderKey(after)) ?? "" } }, run);
}

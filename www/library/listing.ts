import type { FieldSpec } from "#wasm";
import { count } from "./arguments.ts";
import { engine } from "./engine.ts";
import { flag, readOptions } from "./options.ts";
import type { ListOptions } from "./types.ts";

/** @internal The monic irreducible polynomials of a degree over a field, in code order. */
export function* listPolynomials(
  over: FieldSpec,
  degree: number,
  options?: ListOptions,
): Generator<string, void, undefined> {
  const { primitive, terms } = readOptions(options, { primitive: flag, terms: count });
  const kind = primitive ? "primitive" : "irreducible";
  const next = (after?: string): string[] => engine().nextPolynomials({ over, degree, kind, terms, after });
  for (let batch = next(); batch.length > 0; batch = next(batch.at(-1))) yield* batch;
}

// Reads an options object. A key or value that is not known is a slip, and ignoring it would hide that.
import type * as wasm from "#wasm";
import { invalid } from "./errors.ts";
import type { Notation } from "./types.ts";

/** Checks one option's value. `subject` names it in the error. */
export type Check<T> = (value: unknown, subject: string) => T;

export function readOptions<T extends object>(
  options: unknown,
  checks: { [Name in keyof T]: Check<T[Name]> },
): Partial<T> {
  if (options === undefined) return {};
  const names = Object.keys(checks) as (keyof T & string)[];
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw invalid("The options", `an object such as { ${names[0]}: … }`, options);
  }
  const read: Partial<T> = {};
  for (const [key, value] of Object.entries(options)) {
    const name = oneOf(...names)(key, "An option's name");
    if (value !== undefined) read[name] = checks[name](value, `The option ${name}`);
  }
  return read;
}

export function oneOf<const T>(...choices: T[]): Check<T> {
  return (value, subject) => {
    const chosen = choices.find((choice) => choice === value);
    if (chosen !== undefined) return chosen;
    throw invalid(subject, choices.map((choice) => JSON.stringify(choice)).join(" or "), value);
  };
}

/** Accepts the methods of one of the registry's menus. */
export function methodIn<T>(menu: wasm.MenuEntry<T>[]): Check<T> {
  return oneOf(...menu.map(({ value }) => value));
}

export const flag: Check<boolean> = oneOf(true, false);

export const notation: Check<Notation & wasm.Notation> = oneOf(
  "polynomial",
  "integer",
  "hex",
  "hex-low-first",
  "power",
  "vector",
);

/** For a function whose only option is the notation. */
export function notationOf(options: unknown): Notation {
  return readOptions(options, { notation }).notation ?? "polynomial";
}

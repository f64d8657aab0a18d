/** Checks of stored data. Whatever comes from a link, a file or storage passes one before it is used. */
export type Guard<T> = (value: unknown) => value is T;
export type Guarded<G> = G extends Guard<infer T> ? T : never;

export const text: Guard<string> = (value) => typeof value === "string";
export const flag: Guard<boolean> = (value) => typeof value === "boolean";

export function whole(min = 0, max = Number.MAX_SAFE_INTEGER): Guard<number> {
  return (value): value is number => Number.isInteger(value) && min <= Number(value) && Number(value) <= max;
}

export function oneOf<const T extends string | number | null>(...options: readonly T[]): Guard<T> {
  return (value): value is T => options.includes(value as T);
}

export function listOf<T>(item: Guard<T>, maxLength = 10_000): Guard<T[]> {
  return (value): value is T[] => Array.isArray(value) && value.length <= maxLength && value.every(item);
}

export function either<G extends Guard<unknown>[]>(...guards: G): Guard<Guarded<G[number]>> {
  return (value): value is Guarded<G[number]> => guards.some((guard) => guard(value));
}

/** JSON has no `undefined`, so a value that may be missing is `null`. */
export function nullable<T>(guard: Guard<T>): Guard<T | null> {
  return (value): value is T | null => value === null || guard(value);
}

/** For a key that was added to a shape after a release. */
export function optional<T>(guard: Guard<T>): Guard<T | undefined> {
  return (value): value is T | undefined => value === undefined || guard(value);
}

export function shape<S extends Record<string, Guard<unknown>>>(
  guards: S,
): Guard<{ [K in keyof S]: Guarded<S[K]> }> {
  return (value): value is { [K in keyof S]: Guarded<S[K]> } =>
    isRecord(value) && Object.entries(guards).every(([key, guard]) => guard(value[key]));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

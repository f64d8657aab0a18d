import { computed } from "@preact/signals";
import type { Notation } from "#wasm";
import { same } from "../engine/same.ts";
import { type Doc, doc, edit, FIRST_DOC, fieldFollowers, move, open, type TypedField } from "./document.ts";
import { chosenField, type FieldChoice } from "./field.ts";
import type { Guard } from "./guards.ts";

export interface Key<T> {
  guard: Guard<T>;
  initial: T;
  undoable: boolean;
  /** The sample for a field. It stands in for `initial` until the user changes it. */
  sample?(field: TypedField): T;
}

/** Something that the user enters or chooses. */
export function input<T>(guard: Guard<T>, initial: NoInfer<T>): Key<T> {
  return { guard, initial, undoable: true };
}

/** An input that opens on a sample, which follows the field for as long as the user leaves it alone. */
export function sampled<T>(guard: Guard<T>, sample: (field: TypedField) => NoInfer<T>): Key<T> {
  return { ...input(guard, sample(FIRST_DOC.field)), sample };
}

/** Where the user is looking, such as the step. It is saved and shared, but changing it is no step for Undo. */
export function position<T>(guard: Guard<T>, initial: NoInfer<T>): Key<T> {
  return { guard, initial, undoable: false };
}

/** What may change outside a slice in the same step of Undo. */
export interface Setting {
  field?: FieldChoice;
  /** For work that is not the user's own, such as an example. */
  notation?: Notation;
}

/** A tab's own part of the document. */
export interface Slice<S> {
  readonly id: string;
  readonly keys: { readonly [K in keyof S]: Key<S[K]> };
  readonly defaults: S;
  /** A component that reads a property here is redrawn when that property changes. */
  readonly state: Readonly<S>;
  /** Changes in a row with the same `run`, such as typing in one box, are undone together. */
  set(change: Partial<S>, run?: string): void;
  /** Adds to the last change, and is undone with it. */
  amend(change: Partial<S>): void;
  /** Makes the change and shows this slice's tab. */
  open(change: Partial<S>, setting?: Setting): void;
}

/** Declares a tab's state. The id and the keys' names appear in links and files, so they never change. */
export function defineSlice<S extends object>(id: string, keys: Slice<S>["keys"]): Slice<S> {
  const names = Object.keys(keys) as (keyof S & string)[];
  const defaults = Object.fromEntries(names.map((name) => [name, keys[name].initial])) as S;
  const read = ({ slices }: Doc): S => (slices[id] as S | undefined) ?? defaults;
  const changed = (change: Partial<S>): Pick<Doc, "slices"> => ({
    slices: { ...doc.peek().slices, [id]: { ...read(doc.peek()), ...change } as Record<string, unknown> },
  });

  fieldFollowers.push((after, before) => {
    // What arrives together with its field, as from a link or an example, is meant as it is.
    if (after.slices[id] !== before.slices[id]) return after;
    const held = read(before);
    const followed = { ...held };
    for (const name of names) {
      const { sample, initial } = keys[name];
      const untouched = sample && (same(held[name], sample(before.field)) || same(held[name], initial));
      if (untouched) followed[name] = sample(after.field);
    }
    if (same(followed, held)) return after;
    return { ...after, slices: { ...after.slices, [id]: followed as Record<string, unknown> } };
  });

  const state = {} as S;
  for (const name of names) {
    const value = computed(() => read(doc.value)[name]);
    Object.defineProperty(state, name, { enumerable: true, get: () => value.value });
  }

  return {
    id,
    keys,
    defaults,
    state,
    set(change, run) {
      const undoable = names.some((name) => name in change && keys[name].undoable);
      if (undoable) edit(changed(change), run && `${id} ${run}`);
      else move(changed(change));
    },
    amend: (change) => move(changed(change)),
    open(change, { field, notation } = {}) {
      open({
        ...changed(change),
        tab: id,
        ...(field && { field: chosenField(field) }),
        ...(notation && { notation, notationPicked: false, letter: FIRST_DOC.letter }),
      });
    },
  };
}

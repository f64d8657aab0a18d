import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Notation } from "#wasm";
import { same } from "../engine/same.ts";

/** The field as it was typed, valid or not. An empty modulus means the default one. */
export interface TypedField {
  p: string;
  t: string;
  modulus: string;
  /** The primitive element that the power notation refers to, if it is not the least. */
  generator?: string;
  /** If present, the integers modulo m are in force instead, and the field above waits for its turn. */
  m?: string;
}

/** All of the user's work, as plain JSON. It is never changed in place. */
export interface Doc {
  tab: string;
  field: TypedField;
  notation: Notation;
  /** Until the user picks one, the notation follows what they type. */
  notationPicked: boolean;
  /** That of the modulus's root, as the user last typed it. */
  letter: string;
  /** Keeps final answers out of sight, for a class that is to find them. */
  hideAnswer: boolean;
  /** Each tab's own part, by the tab's id. A tab that has none yet shows its defaults. */
  slices: Record<string, Record<string, unknown>>;
}

export const FIRST_DOC: Doc = {
  tab: "matrix",
  field: { p: "3", t: "2", modulus: "" },
  notation: "polynomial",
  notationPicked: false,
  letter: "x",
  hideAnswer: false,
  slices: {},
};

const UNDO_DEPTH = 200;

const present = signal(FIRST_DOC);
const past = signal<Doc[]>([]);
const future = signal<Doc[]>([]);
let lastRun: string | undefined;

/** How the document changed: by the user's edit, by moving about in it, or by other work taking its place. */
export type ChangeKind = "edit" | "move" | "open";
const watchers: ((before: Doc, kind: ChangeKind) => void)[] = [];

export function watch(watcher: (typeof watchers)[number]): void {
  watchers.push(watcher);
}

function become(after: Doc, kind: ChangeKind): void {
  const before = present.peek();
  present.value = after;
  for (const watcher of watchers) watcher(before, kind);
}

export const doc: ReadonlySignal<Doc> = present;
export const currentTab = computed(() => present.value.tab);
export const typedField = computed(() => present.value.field);
export const modular = computed(() => present.value.field.m !== undefined);
/** The integers modulo m are only ever shown as integers. */
export const notation = computed((): Notation => (modular.value ? "integer" : present.value.notation));
export const notationPicked = computed(() => present.value.notationPicked);
export const letter = computed(() => present.value.letter);
export const hideAnswer = computed(() => present.value.hideAnswer);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

/** Makes a change that Undo takes back. Changes in a row with the same `run`, such as typing, count as one. */
export function edit(change: Partial<Doc>, run?: string): void {
  record(change, "edit", run);
}

/** Brings in other work, such as an example or a link. Undo takes that back, and so does the browser's Back. */
export function open(change: Partial<Doc>): void {
  record(change, "open");
}

/** Each gives the document that a change of field leads to, with whatever must change along with it. */
export const fieldFollowers: ((after: Doc, before: Doc) => Doc)[] = [];

function record(change: Partial<Doc>, kind: ChangeKind, run?: string): void {
  const before = present.peek();
  let after = { ...before, ...change };
  if (!same(after.field, before.field)) for (const follow of fieldFollowers) after = follow(after, before);
  if (same(before, after)) return;
  batch(() => {
    if (run === undefined || run !== lastRun) past.value = [...past.peek().slice(1 - UNDO_DEPTH), before];
    future.value = [];
    become(after, kind);
  });
  lastRun = run;
}

/** Moves about in the work, to a tab or a step. Undo passes over it. */
export function move(change: Partial<Doc>): void {
  become({ ...present.peek(), ...change }, "move");
}

/** Ends a run of typing, so that the next change is undone on its own. */
export function endRun(): void {
  lastRun = undefined;
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

function travel(from: typeof past, to: typeof past): void {
  const target = from.peek().at(-1);
  if (!target) return;
  endRun();
  batch(() => {
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), present.peek()];
    become(target, "edit");
  });
}

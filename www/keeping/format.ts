import type { Doc } from "../state/document.ts";
import { flag, isRecord, oneOf, optional, shape, text } from "../state/guards.ts";
import { NOTATIONS } from "../state/notations.ts";
import type { Slice } from "../state/slice.ts";

/** The format of links, saved files and storage, which docs/formats.md describes. */
const FORMAT = "galois-lab";
export const VERSION = 1;

const MAX_DEPTH = 24;

/** What the format needs to know of each tab. */
export type Slices = readonly Pick<Slice<Record<string, unknown>>, "id" | "keys" | "defaults">[];

export type Work = Doc & { format: typeof FORMAT; version: typeof VERSION };

/** Its message continues a sentence that names the source: "This link " or "The file x.json ". */
export class Unreadable extends Error {}

export function newerVersion(version: number): Unreadable {
  return new Unreadable(
    `was made by a newer Galois Lab (format ${version}; this page reads up to ${VERSION}). Open it in a newer copy of the page.`,
  );
}

/** The given slices of a document. Defaults are written out too, so that a change to one alters no saved work. */
export function writeWork(doc: Doc, slices: Slices): Work {
  const written = slices.map(({ id, defaults }) => [id, doc.slices[id] ?? defaults]);
  return { format: FORMAT, version: VERSION, ...doc, slices: Object.fromEntries(written) };
}

/**
 * Reads saved work, or throws `Unreadable`. It trusts nothing in the text.
 * With `onBadSlice`, a tab's part that cannot be read is reported and left out, and the rest is kept.
 */
export function readWork(json: string, slices: Slices, onBadSlice?: (fault: Unreadable) => void): Doc {
  const work = parse(json);
  if (!isRecord(work) || work.format !== FORMAT) throw new Unreadable("is not work saved by Galois Lab.");
  if (Number.isInteger(work.version) && Number(work.version) > VERSION)
    throw newerVersion(Number(work.version));
  if (!isWork(work) || isDeeperThan(work, MAX_DEPTH))
    throw new Unreadable("is damaged: a part of it is missing or changed.");
  if (!slices.some(({ id }) => id === work.tab)) throw unknown("tab", work.tab);
  if (!isNotation(work.notation)) throw unknown("notation", work.notation);

  const read: Doc["slices"] = {};
  for (const [id, stored] of Object.entries(work.slices)) {
    try {
      read[id] = readSlice(id, stored, slices);
    } catch (fault) {
      if (!onBadSlice) throw fault;
      onBadSlice(fault as Unreadable);
    }
  }
  const { p, t, modulus, generator, m } = work.field;
  return {
    tab: work.tab,
    field: { p, t, modulus, ...(generator !== undefined && { generator }), ...(m !== undefined && { m }) },
    notation: work.notation,
    // Work from before these keys has another notation than the first only if someone chose it.
    notationPicked: work.notationPicked ?? work.notation !== "polynomial",
    letter: work.letter ?? "x",
    hideAnswer: work.hideAnswer,
    slices: read,
  };
}

const isNotation = oneOf(...NOTATIONS.map(({ value }) => value));

const isLetter = (value: unknown): value is string => text(value) && /^\p{L}$/u.test(value);

const isWork = shape({
  version: oneOf(VERSION),
  tab: text,
  field: shape({ p: text, t: text, modulus: text, generator: optional(text), m: optional(text) }),
  notation: text,
  notationPicked: optional(flag),
  letter: optional(isLetter),
  hideAnswer: flag,
  slices: isRecord,
});

function readSlice(id: string, stored: unknown, slices: Slices): Record<string, unknown> {
  const slice = slices.find((known) => known.id === id);
  if (!slice) throw unknown("tab", id);
  if (!isRecord(stored)) throw new Unreadable(`is damaged: its ${id} tab holds nothing.`);
  for (const [name, value] of Object.entries(stored)) {
    // To pass over a setting would show different work from that which was saved.
    if (!Object.hasOwn(slice.keys, name)) throw unknown("setting", name);
    if (!slice.keys[name]?.guard(value)) {
      throw new Unreadable(
        `is damaged, or was made by a newer Galois Lab: “${name}” in its ${id} tab cannot be read.`,
      );
    }
  }
  return { ...slice.defaults, ...stored };
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    const ours = json.slice(0, 100).includes(FORMAT);
    throw new Unreadable(ours ? "is damaged or cut off." : "is not work saved by Galois Lab.");
  }
}

function unknown(kind: string, name: string): Unreadable {
  return new Unreadable(
    `has a ${kind} that this page does not know, “${name.slice(0, 40)}”. It may have been made by a newer Galois Lab.`,
  );
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(inner, depth - 1));
}

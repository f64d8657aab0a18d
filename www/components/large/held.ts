import { type ReadonlySignal, signal } from "@preact/signals";
import { createStore, delMany, get, set, update } from "idb-keyval";
import type { Choice } from "#wasm";
import { randomSeed } from "../seed.ts";
import type { LargeSource } from "./source.ts";

/** A matrix as it was given, so that it can be read again in another field. */
export interface Held {
  content: string | Uint8Array;
  hex: boolean;
  /** Which reading the user chose, where the text has several. */
  answers?: Choice[];
}

/** How far a reload can count on a matrix. */
export type Holding =
  | { state: "fetching" | "missing"; held?: undefined }
  | { state: "storing" | "stored" | "unstored"; held: Held };

/** Each may take 128 MiB. Older ones are fetched from the store again. */
const MOST_IN_MEMORY = 4;
const MOST_STORED = 24;
const MOST_STORED_BYTES = 512 << 20;
/** The key of the list of what is stored, with the last used first. */
const INDEX = "index";

const store = createStore("galois-lab", "matrices");
const inMemory = new Map<string, ReadonlySignal<Holding>>();

/** Keeps a file or a paste, in IndexedDB if the browser lets it. */
export function holdLarge({ name, ...held }: Held & { name: string }): LargeSource {
  const id = `${randomSeed()}-${randomSeed()}`;
  follow(id, { state: "storing", held }, put(id, held));
  return { name, id };
}

export function holdingOf(id: string): ReadonlySignal<Holding> {
  return inMemory.get(id) ?? follow(id, { state: "fetching" }, fetchStored(id));
}

function follow(id: string, now: Holding, later: Promise<Holding>): ReadonlySignal<Holding> {
  const holding = signal(now);
  later.then((settled) => (holding.value = settled));
  inMemory.set(id, holding);
  for (const old of [...inMemory.keys()].slice(0, -MOST_IN_MEMORY)) inMemory.delete(old);
  return holding;
}

async function put(id: string, held: Held): Promise<Holding> {
  try {
    await markUsed(id, held);
    await set(id, held, store);
    return { state: "stored", held };
  } catch {
    // The store is full or blocked, as in some private windows.
    return { state: "unstored", held };
  }
}

async function fetchStored(id: string): Promise<Holding> {
  try {
    const held = await get<Held>(id, store);
    if (!held?.content) return { state: "missing" };
    markUsed(id, held).catch(() => {});
    return { state: "stored", held };
  } catch {
    return { state: "missing" };
  }
}

/** Moves a matrix to the front of the index, and drops those that then pass the limits. */
async function markUsed(id: string, { content }: Held): Promise<void> {
  const dropped: string[] = [];
  const reorder = (index: { id: string; bytes: number }[] = []): typeof index => {
    let total = 0;
    return [{ id, bytes: content.length }, ...index.filter((other) => other.id !== id)].filter(
      (entry, place) => {
        total += entry.bytes;
        const fits = place < MOST_STORED && total <= MOST_STORED_BYTES;
        if (!fits) dropped.push(entry.id);
        return fits;
      },
    );
  };
  await update(INDEX, reorder, store);
  await delMany(dropped, store);
}

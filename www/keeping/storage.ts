import { type ChangeKind, type Doc, doc } from "../state/document.ts";
import { readWork, writeWork } from "./format.ts";
import { cannotSave } from "./notices.ts";
import { report, SLICES } from "./work.ts";

/**
 * Work is stored twice. The session's copy is what a reload restores. The shelf, in localStorage, outlives the
 * window: each piece of work has its own place there, which only the window that edits it ever writes.
 */
const SESSION = "galois-lab/session/";
const SHELF = "galois-lab/work/";
const SHELF_SIZE = 12;
const FORMER_ADDRESS = "galois-lab/former-address";

export interface Shelved {
  key: string;
  savedAt: number;
  json: string;
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** This work's place on the shelf. Work that was only opened and looked at has none. */
let place: string | undefined;

/** Call after a change, once what came before it has been saved. */
export function noteChange(kind: ChangeKind): void {
  if (kind === "open") place = undefined;
  if (kind === "edit") place ??= SHELF + newId();
}

export function save(session: string, work: Doc = doc.peek()): void {
  const json = JSON.stringify({ ...writeWork(work, SLICES), savedAt: Date.now(), place });
  const inSession = attempt(() => sessionStorage.setItem(SESSION + session, json));
  const onShelf = attempt(() => {
    if (!place) return;
    const isNew = localStorage.getItem(place) === null;
    localStorage.setItem(place, json);
    if (isNew) for (const { key } of shelf().slice(SHELF_SIZE - 1)) localStorage.removeItem(key);
  });
  cannotSave.value = !(inSession && onShelf);
}

/** What this window held before it was reloaded. */
export function restoreSession(session: string): Doc | undefined {
  const json = attempt(() => sessionStorage.getItem(SESSION + session))?.result;
  if (!json) return undefined;
  // A duplicated window has a copy of the session too, and must not write to the same place.
  const kept = stamp(json).place;
  if (wasReloaded() && typeof kept === "string" && kept.startsWith(SHELF)) place = kept;
  return readStored(json);
}

/** Call before the address is replaced. */
export function noteFormerAddress(session: string): void {
  attempt(() => sessionStorage.setItem(FORMER_ADDRESS, `${session} ${location.hash}`));
}

/**
 * If the address is replaced just as a reload sets out, Chromium loads the former address, with no state in the
 * history. It would pass for a link to older work, were its session not found here.
 */
export function sessionOfFormerAddress(): string | undefined {
  const [session, hash] = attempt(() => sessionStorage.getItem(FORMER_ADDRESS))?.result?.split(" ") ?? [];
  return wasReloaded() && hash === location.hash ? session : undefined;
}

function wasReloaded(): boolean {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return arrival?.type === "reload";
}

export function restoreLatest(): Doc | undefined {
  const [latest] = shelf();
  return latest && readStored(latest.json);
}

/** All stored work but that which is open here, the newest first. */
export function shelf(): Shelved[] {
  return (attempt(() => Object.entries<string>(localStorage))?.result ?? [])
    .filter(([key]) => key.startsWith(SHELF) && key !== place)
    .map(([key, json]) => ({ key, json, savedAt: Number(stamp(json).savedAt) || 0 }))
    .sort((a, b) => b.savedAt - a.savedAt);
}

function stamp(json: string): { savedAt?: unknown; place?: unknown } {
  return attempt(() => JSON.parse(json))?.result ?? {};
}

function readStored(json: string): Doc | undefined {
  const complain = (fault: unknown): void => report("The work stored in this browser", fault);
  try {
    return readWork(json, SLICES, complain);
  } catch (fault) {
    complain(fault);
    return undefined;
  }
}

/** Storage throws when it is full, and when it is blocked even to name it throws. */
export function attempt<T>(action: () => T): { result: T } | undefined {
  try {
    return { result: action() };
  } catch {
    return undefined;
  }
}

import { type Doc, doc, move, open, watch } from "../state/document.ts";
import { shape, text } from "../state/guards.ts";
import { readFragment, writeFragment } from "./link.ts";
import { notice } from "./notices.ts";
import {
  attempt,
  newId,
  noteChange,
  noteFormerAddress,
  restoreLatest,
  restoreSession,
  save,
  sessionOfFormerAddress,
} from "./storage.ts";
import { openSaved, overlaid, viewJson } from "./work.ts";

/** Saving waits for a pause this long, which also keeps it under Safari's limit on changes to the history. */
const SAVE_DELAY_MS = 400;

/** An entry in the browser's history that this page has seen. Any other is a link that has just been followed. */
const isEntry = shape({ session: text, id: text, view: text });

const session = isEntry(history.state) ? history.state.session : (sessionOfFormerAddress() ?? newId());
/** The present entry's id, and how each entry was left: once the browser has moved on, it cannot be written. */
let entryId = isEntry(history.state) ? history.state.id : newId();
const left = new Map<string, string>();
let timer: number | undefined;
/** True while the browser, not the user's work, leads: its history must then get no new entry. */
let following = false;

/** Restores the work or opens the link, and from then on keeps storage, the address and the history in step. */
export async function keepWork(): Promise<void> {
  const reloaded = restoreSession(session);
  move(reloaded ?? restoreLatest() ?? {});

  watch((before, kind) => {
    const turnsPage = !following && (kind === "open" || before.tab !== doc.peek().tab);
    if (kind === "open" || turnsPage) save(session, before);
    if (turnsPage) {
      writeEntry("replaceState", before);
      entryId = newId();
      writeEntry("pushState", doc.peek());
    }
    noteChange(kind);
    clearTimeout(timer);
    timer = window.setTimeout(flush, SAVE_DELAY_MS);
  });
  addEventListener("popstate", () => {
    left.set(entryId, viewJson(doc.peek()));
    follow();
  });
  addEventListener("pagehide", () => timer && save(session));
  document.addEventListener("visibilitychange", () => timer && save(session));

  if (!reloaded) await follow();
  // A reload that loaded the former address has left the address and the history behind the work.
  else if (!isEntry(history.state)) flush();
  save(session);
}

/** Shows what the history's present entry holds. */
async function follow(): Promise<void> {
  const entry: unknown = history.state;
  const fragment = location.hash.slice(1);
  // What is due to be written belongs to the entry that was just left.
  clearTimeout(timer);
  timer = undefined;
  save(session);

  following = true;
  entryId = isEntry(entry) ? entry.id : newId();
  if (isEntry(entry)) {
    notice.value = undefined;
    attempt(() => open(overlaid(left.get(entryId) ?? entry.view)));
  } else if (fragment) {
    await openSaved("This link", readFragment(fragment));
  }
  following = false;
  writeEntry("replaceState", doc.peek());
}

function writeEntry(method: "pushState" | "replaceState", work: Doc): void {
  left.delete(entryId);
  attempt(() => history[method]({ session, id: entryId, view: viewJson(work) }, ""));
}

/** Saves, and makes the address a link to what is on the screen. */
async function flush(): Promise<void> {
  timer = undefined;
  const work = doc.peek();
  save(session);
  writeEntry("replaceState", work);
  const fragment = await writeFragment(viewJson(work));
  if (work !== doc.peek() || following) return;
  noteFormerAddress(session);
  attempt(() => history.replaceState(history.state, "", fragment ? `#${fragment}` : pageAddress()));
}

export function pageAddress(): string {
  return location.href.replace(/#.*/s, "");
}

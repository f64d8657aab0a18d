import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { VERBATIM } from "../components/MathInput.tsx";
import { type MenuItem, MenuItems } from "../components/Menu.tsx";
import { plainText } from "../components/markup.ts";
import { Popover } from "../components/Popover.tsx";
import { currentTab } from "../state/document.ts";
import type { Tab } from "./tab.ts";
import { TABS } from "./tabs.ts";

export function ExamplesMenu(): JSX.Element {
  return (
    <Popover class="examples" label="Examples">
      {(close) => <Examples close={close} />}
    </Popover>
  );
}

function Examples({ close }: { close(): void }): JSX.Element {
  const [query, setQuery] = useState("");
  const panel = useRef<HTMLDivElement>(null);
  const isCurrent = (tab: Tab): number => Number(tab.slice.id === currentTab.value);
  const words = searchable(query).split(/\s+/);
  const items = TABS.toSorted((a, b) => isCurrent(b) - isCurrent(a)).flatMap((tab) => itemsOf(tab, words));

  const onKeyDown = (event: KeyboardEvent): void => {
    const first = panel.current?.querySelector<HTMLElement>(".menu-item");
    if (event.key === "ArrowDown") first?.focus();
    else if (event.key === "Enter" && !event.isComposing) first?.click();
    else return;
    event.preventDefault();
  };

  return (
    <div class="example-search" ref={panel}>
      <input
        type="text"
        aria-label="Search the examples"
        placeholder="Search"
        // On a touch screen, the keyboard would cover the list.
        data-autofocus={matchMedia("(pointer: fine)").matches || undefined}
        {...VERBATIM}
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <MenuItems items={items} close={close} />
      <p role="status">{items.length === 0 && "No example matches. Try fewer words, or shorter ones."}</p>
    </div>
  );
}

/** Without case, accents or raised type, so that "gf(2^8)" finds GF(2⁸), and "gauss-jordan" finds Gauss–Jordan. */
function searchable(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}^_'’]/gu, "")
    .replace(/[\p{Pd}−]/gu, " ")
    .replaceAll("×", "x");
}

/** The examples that have every word, in their text or in the names of their tab, task and method. */
function itemsOf({ title: group, slice, examples }: Tab, words: string[]): MenuItem[] {
  return examples.flatMap(({ title, detail = "", state, field, notation = "polynomial" }) => {
    const whole: Record<string, unknown> = { ...slice.defaults, ...state };
    const text = searchable([group, plainText(title), plainText(detail), whole.task, state.method].join(" "));
    if (!words.every((word) => text.includes(word))) return [];
    return { group, label: title, detail, onSelect: () => slice.open(whole, { field, notation }) };
  });
}

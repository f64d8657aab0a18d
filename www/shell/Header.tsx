import type { JSX } from "preact";
import { IconButton } from "../components/Icon.tsx";
import { ShareMenu } from "../keeping/ShareMenu.tsx";
import { canRedo, canUndo, currentTab, move, redo, undo } from "../state/document.ts";
import { ExamplesMenu } from "./ExamplesMenu.tsx";
import { Help } from "./Help.tsx";
import { PresentButton } from "./PresentButton.tsx";
import { ThemeButton } from "./ThemeButton.tsx";
import { TABS } from "./tabs.ts";

export function Header(): JSX.Element {
  return (
    <header class="header">
      <h1>
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <rect width="7" height="7" rx="2" fill="var(--pivot-mark)" />
          <rect x="9" width="7" height="7" rx="2" fill="var(--line-strong)" opacity=".4" />
          <rect y="9" width="7" height="7" rx="2" fill="var(--line-strong)" opacity=".4" />
          <rect x="9" y="9" width="7" height="7" rx="2" fill="var(--accent)" />
        </svg>
        <span>Galois Lab</span>
      </h1>
      <nav aria-label="Tabs">
        {TABS.map(({ title, slice: { id } }) => (
          <button
            key={id}
            type="button"
            aria-current={id === currentTab.value && "page"}
            onClick={() => move({ tab: id })}
          >
            {title}
          </button>
        ))}
      </nav>
      <div class="header-history">
        <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />
        <IconButton icon="redo" label="Redo" disabled={!canRedo.value} onClick={redo} />
        <ThemeButton />
        <Help />
      </div>
      <div class="header-actions">
        <ExamplesMenu />
        <ShareMenu />
        <PresentButton />
      </div>
    </header>
  );
}

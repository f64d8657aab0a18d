import type { JSX } from "preact";
import { useEffect, useErrorBoundary, useRef } from "preact/hooks";
import { FieldBar } from "../components/field/FieldBar.tsx";
import { useFieldReading } from "../components/field/reading.ts";
import { useWindowKeys } from "../components/keys.ts";
import { PresentBar } from "../components/present/PresentBar.tsx";
import { presented } from "../components/present/state.ts";
import { Problem } from "../components/Status.tsx";
import { useViewport } from "../components/viewport.ts";
import { Stale } from "../engine/hooks.ts";
import { Notices } from "../keeping/Notices.tsx";
import { currentTab, modular, redo, undo } from "../state/document.ts";
import { FieldContext, setModular } from "../state/field.ts";
import { Header } from "./Header.tsx";
import type { Tab } from "./tab.ts";
import { findTab } from "./tabs.ts";
import "./shell.css";

export function App(): JSX.Element {
  const tab = findTab(currentTab.value);
  const reading = useFieldReading();
  useWindowKeys(undoKeys);
  useEffect(() => {
    document.title = `${tab?.title} · Galois Lab`;
  }, [tab]);

  const top = useRef<HTMLDivElement>(null);
  const { height } = useViewport(top);
  const stale = !tab?.Bar && reading.field.pending;
  // A tab that was drawn before its first field is known would be drawn again at once.
  const hasStarted = useRef(false);
  hasStarted.current ||= !stale;
  const needsField = modular.value && !tab?.modular && !tab?.Bar;
  const wholeTab = presented.value === "tab";

  return (
    <FieldContext.Provider value={reading.field.latest}>
      <div ref={top} class={wholeTab ? "top presented-tab" : "top"}>
        <div hidden={wholeTab}>
          <Header />
          <Notices />
          {tab?.Bar ? <tab.Bar /> : <FieldBar reading={reading} />}
        </div>
        {wholeTab && <TabPresentBar tab={tab} />}
      </div>
      <Stale.Provider value={stale}>
        <main aria-busy={stale} style={{ "--above": `${height}px` }}>
          {tab &&
            hasStarted.current &&
            (needsField ? <NeedsField /> : <TabView key={tab.slice.id} tab={tab} />)}
        </main>
      </Stale.Provider>
    </FieldContext.Provider>
  );
}

function TabPresentBar({ tab }: { tab: Tab | undefined }): JSX.Element {
  if (tab?.PresentBar) return <tab.PresentBar />;
  return tab?.Bar ? <PresentBar setting="" notationMenu={false} /> : <PresentBar />;
}

function NeedsField(): JSX.Element {
  return (
    <div class="card">
      <p class="placeholder">
        This tab works in a finite field, not in the integers modulo m.{" "}
        <button type="button" class="link" onClick={() => setModular(false)}>
          Switch to the field
        </button>
      </p>
    </div>
  );
}

/** A fault in one tab must not take the page, and the work in it, down too. */
function TabView({ tab }: { tab: Tab }): JSX.Element {
  const [fault, retry] = useErrorBoundary((error) => reportError(error));
  if (!fault) return <tab.View />;
  const reset = (): void => {
    tab.slice.set(tab.slice.defaults);
    retry();
  };
  return (
    <Problem problem={{ message: `This tab could not be drawn (${fault}).` }}>
      <button type="button" onClick={reset}>
        Start it afresh
      </button>
    </Problem>
  );
}

function undoKeys(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
  // Text in a menu or dialog is a draft outside the document, and keeps the browser's own undo.
  if ((event.target as Element).closest("[popover], dialog")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

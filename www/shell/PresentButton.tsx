import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Icon } from "../components/Icon.tsx";
import { isShortcut, useWindowKeys } from "../components/keys.ts";
import { asking, presented, stopPresenting } from "../components/present/state.ts";
import { hasSteps } from "../components/stepper/lead.ts";

function present(): void {
  presented.value = hasSteps.peek() ? "steps" : "tab";
}

/** Fills the screen with the stepper, or with the tab where there is none. The key is P. */
export function PresentButton(): JSX.Element {
  const what = presented.value;

  useWindowKeys((event) => {
    const key = event.key.toLowerCase();
    if (key === "escape" && !document.querySelector(":popover-open, dialog[open]")) stopPresenting();
    if (!isShortcut(event)) return;
    if (key === "p") (what ? stopPresenting : present)();
    if (key === "a" && what === "steps") asking.value = !asking.value;
  });

  useEffect(() => {
    if (what === "steps" && !hasSteps.value) stopPresenting();
  }, [hasSteps.value]);
  useEffect(() => what && fillScreen(), [what]);

  return (
    <button type="button" class="header-action" title="Present (P)" aria-keyshortcuts="P" onClick={present}>
      <Icon name="present" />
      <span>Present</span>
    </button>
  );
}

/** Returns the way back. Where full screen is refused, as in an iframe, it still fills the window. */
function fillScreen(): () => void {
  const focused = document.activeElement as HTMLElement | null;
  const follow = (): void => {
    if (!document.fullscreenElement) stopPresenting();
  };
  document.documentElement.requestFullscreen?.().catch(() => {});
  document.addEventListener("fullscreenchange", follow);
  // A clicker's keys then drive the steps, or page through a list.
  document.querySelector<HTMLElement>("[data-presented] .step-next, .catalogue")?.focus();
  return () => {
    document.removeEventListener("fullscreenchange", follow);
    if (document.fullscreenElement) document.exitFullscreen();
    focused?.focus();
  };
}

// It does nothing in a browser that has popovers of its own.
import "@oddbird/popover-polyfill";
import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./Icon.tsx";
import { clamp } from "./measure.ts";
import { Scroller } from "./Scroller.tsx";
import "./Popover.css";

const MARGIN = 8;
const HAS_TOP_LAYER = CSS.supports("selector(:popover-open)");

export interface PopoverProps {
  /** The button's content. */
  label: ComponentChildren;
  /** The button's accessible name, where its content is not enough. */
  name?: string;
  /** Of the button. */
  class?: string;
  disabled?: boolean;
  /** Drawn only while the panel is open. Its element with `data-autofocus`, if any, takes the focus. */
  children: (close: () => void) => ComponentChildren;
}

/** A button that opens a panel. The browser closes it on Escape or a click outside, and returns the focus. */
export function Popover({ label, name, children, ...button }: PopoverProps): JSX.Element {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  useLayoutEffect(() => {
    const [from, element] = [anchor.current, panel.current];
    if (!open || !from || !element) return;
    const follow = (): void => place(element, from.getBoundingClientRect());
    const observer = new ResizeObserver(follow);
    const listening = new AbortController();
    observer.observe(element);
    for (const type of ["scroll", "resize"]) addEventListener(type, follow, { signal: listening.signal });
    follow();
    const lower = HAS_TOP_LAYER ? undefined : raise(element);
    element.querySelector<HTMLElement>("[data-autofocus]")?.focus({ preventScroll: true });
    return () => {
      observer.disconnect();
      listening.abort();
      lower?.();
    };
  }, [open]);

  return (
    <>
      <button
        type="button"
        ref={anchor}
        popovertarget={id}
        aria-expanded={open}
        aria-label={name}
        {...button}
      >
        {label}
        <span class="popover-arrow">
          <Icon name="down" />
        </span>
      </button>
      <div
        id={id}
        ref={panel}
        class="popover"
        popover="auto"
        onToggle={(event) => setOpen(event.newState === "open")}
      >
        {open && <Scroller class="popover-body">{children(() => panel.current?.hidePopover())}</Scroller>}
      </div>
    </>
  );
}

/** The polyfill has only a z-index, which an isolated card would confine. Gives what undoes this. */
function raise(panel: HTMLElement): () => void {
  const ancestors: HTMLElement[] = [];
  for (let parent = panel.parentElement; parent; parent = parent.parentElement) ancestors.push(parent);
  const isolate = (value: string): void => {
    for (const { style } of ancestors) style.isolation = value;
  };
  isolate("auto");
  return () => isolate("");
}

/** Under the button, or over it if there is much more room there, and always inside the window. */
function place(panel: HTMLElement, anchor: DOMRect): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const below = clientHeight - anchor.bottom;
  const upward = below < 320 && anchor.top > below;
  Object.assign(panel.style, {
    top: upward ? "auto" : `${anchor.bottom + 4}px`,
    bottom: upward ? `${clientHeight - anchor.top + 4}px` : "auto",
    maxHeight: `${(upward ? anchor.top : below) - 2 * MARGIN}px`,
    left: `${clamp(anchor.left, MARGIN, clientWidth - panel.offsetWidth - MARGIN)}px`,
  });
}

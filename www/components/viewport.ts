import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { same } from "../engine/same.ts";

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  left: number;
  top: number;
}

/** A table with no more cells than this is drawn whole, so that it can be searched and read aloud. */
export const DRAWN_WHOLE = 300;

/** The part of a scrolling element's content that is in view, in pixels. */
export function useViewport(ref: RefObject<HTMLElement | null>): Box {
  const [box, setBox] = useState<Box>({ left: 0, top: 0, width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void => {
      const now = viewportOf(element);
      setBox((before) => (same(before, now) ? before : now));
    };
    // Redrawing inside the observer's own callback would resize what it observes.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    measure();
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [ref]);
  return box;
}

function viewportOf(element: HTMLElement): Box {
  // Outer sizes, because a scroll bar that comes and goes must not change what is fitted inside.
  return {
    left: element.scrollLeft,
    top: element.scrollTop,
    width: element.offsetWidth,
    height: element.offsetHeight,
  };
}

/** Scrolls the element, and never the page, just far enough to show a box of its content. */
export function reveal(element: HTMLElement, { left, top, width, height }: Box): void {
  element.scrollTo(
    Math.min(left, Math.max(element.scrollLeft, left + width - element.clientWidth)),
    Math.min(top, Math.max(element.scrollTop, top + height - element.clientHeight)),
  );
}

/** The indices, out of `count` items of one size, that show between `start` and `start + length`. */
export function inView(count: number, size: number, start: number, length: number): [number, number] {
  return [Math.max(0, Math.floor(start / size) - 1), Math.min(count, Math.ceil((start + length) / size) + 1)];
}

/** In pixels. */
export function fontSizeOf(element: Element | null | undefined): number {
  return element ? Number.parseFloat(getComputedStyle(element).fontSize) : 0;
}

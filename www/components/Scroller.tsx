import type { CSSProperties, HTMLAttributes, JSX, RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { same } from "../engine/same.ts";
import { Icon } from "./Icon.tsx";
import "./Scroller.css";

/** Each edge, and the way across and down that leads past it. */
const EDGES = { top: [0, -1], right: [1, 0], bottom: [0, 1], left: [-1, 0] } as const;
type Edge = keyof typeof EDGES;

/** How much of the view a click on an arrow moves by. */
const STRIDE = 0.6;

type ScrollerProps = Omit<HTMLAttributes<HTMLDivElement>, "ref" | "style"> & {
  /** Is given the element that scrolls, as are the class and the other attributes. */
  view?: RefObject<HTMLDivElement | null>;
  /** Of the frame around that element. `--stuck-top` and its like keep the cues clear of sticky headings. */
  style?: CSSProperties;
};

/**
 * Everything that scrolls inside the page is one of these. Many systems hide their scroll bars,
 * so it shades each edge that has more beyond it, and puts an arrow there.
 */
export function Scroller({ view: given, style, ...attributes }: ScrollerProps): JSX.Element {
  const own = useRef<HTMLDivElement>(null);
  const view = given ?? own;
  const { edges, bars } = useOverflow(view);
  const scrollPast = (edge: Edge): void => {
    const [across, down] = EDGES[edge];
    view.current?.scrollBy({
      left: across * STRIDE * view.current.clientWidth,
      top: down * STRIDE * view.current.clientHeight,
    });
  };
  return (
    <div class="scroller" style={style}>
      <div ref={view} {...attributes} />
      {edges.map((edge) => (
        // The keys scroll it already, so the arrows are for the pointer alone, and take no focus.
        <div
          key={edge}
          class="scroll-cue"
          data-edge={edge}
          style={bars}
          aria-hidden="true"
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => scrollPast(edge)}
        >
          <Icon name="down" />
        </div>
      ))}
    </div>
  );
}

interface Overflow {
  edges: Edge[];
  /** The room that scroll bars take, as a margin. */
  bars?: string;
}

function useOverflow(view: RefObject<HTMLElement | null>): Overflow {
  const [overflow, setOverflow] = useState<Overflow>({ edges: [] });
  useEffect(() => {
    const element = view.current;
    if (!element) return;
    const measure = (): void => {
      const now = overflowOf(element);
      setOverflow((before) => (same(before, now) ? before : now));
    };
    // The observer reports after layout, so that measuring forces none.
    const sizes = new ResizeObserver(measure);
    const observe = (): void => {
      sizes.disconnect();
      for (const box of [element, ...element.children]) sizes.observe(box);
    };
    const children = new MutationObserver(observe);
    observe();
    children.observe(element, { childList: true });
    element.addEventListener("scroll", measure, { passive: true });
    return () => {
      sizes.disconnect();
      children.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [view]);
  return overflow;
}

function overflowOf(element: HTMLElement): Overflow {
  const { scrollTop, scrollLeft, clientWidth, clientHeight } = element;
  const beyond = {
    top: scrollTop,
    right: element.scrollWidth - clientWidth - scrollLeft,
    bottom: element.scrollHeight - clientHeight - scrollTop,
    left: scrollLeft,
  };
  // Sizes are rounded, so one pixel may be none.
  const edges = (Object.keys(EDGES) as Edge[]).filter((edge) => beyond[edge] > 1);
  if (edges.length === 0) return { edges };
  return {
    edges,
    bars: `margin: 0 ${element.offsetWidth - clientWidth}px ${element.offsetHeight - clientHeight}px 0`,
  };
}

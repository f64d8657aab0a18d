import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Line } from "#wasm";
import { px } from "../measure.ts";
import { useViewport } from "../viewport.ts";

/**
 * The ways to set the working, from the roomiest, as stepper.css has them: in three sizes of text,
 * then without the key to the colours, and at last scrolling under its last line, which stays put.
 */
type Setting = "large" | "plain" | "small" | "keyless" | "pinned";
/** A last line that takes more than this share of the panel would hide the others. It is scrolled to instead. */
const MOST_PINNED = 0.6;

/**
 * Fits the working to its panel. The panel first claims the height that the lines need, and gets as much of that
 * as the tables can spare. It keeps its largest claim until the `subject` changes, so that the tables keep still.
 */
export function useFit(
  panel: RefObject<HTMLElement | null>,
  working: RefObject<HTMLElement | null>,
  lines: Line[],
  subject: unknown[],
): void {
  const { width, height } = useViewport(panel);
  useLayoutEffect(() => {
    panel.current?.style.removeProperty("flex-basis");
  }, [...subject, width]);
  useLayoutEffect(() => {
    if (!panel.current || !working.current) return;
    if (lines.length > 0) fit(panel.current, working.current);
    else delete panel.current.dataset.setting;
  }, [lines, width, height]);
}

/** Each try costs a layout, so none is made twice. */
function fit(panel: HTMLElement, working: HTMLElement): void {
  const excessWhen = (setting: Setting): number => {
    panel.dataset.setting = setting;
    return working.scrollHeight - working.clientHeight;
  };
  panel.style.removeProperty("--last-line");
  if (excessWhen("large") <= 0) return;

  const lacking = excessWhen("plain");
  if (lacking <= 0) return;
  const claim = panel.offsetHeight + lacking + 1;
  if (claim > (Number.parseFloat(panel.style.flexBasis) || 0)) {
    panel.style.flexBasis = px(claim);
    if (excessWhen("plain") <= 0) return;
  }
  if (excessWhen("small") <= 0 || excessWhen("keyless") <= 0) return;

  const last = working.querySelector<HTMLElement>(".working > :last-child");
  const lastLine = last?.offsetHeight ?? 0;
  if (lastLine <= MOST_PINNED * working.clientHeight) {
    panel.dataset.setting = "pinned";
    panel.style.setProperty("--last-line", px(lastLine));
    working.scrollTop = 0;
  } else {
    working.scrollTop = working.scrollHeight;
  }
}

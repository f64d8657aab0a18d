import type { ComponentChild, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Markup, TextRun } from "#wasm";
import { plainText, withMinusSigns } from "./markup.ts";
import "./Maths.css";

/** In a sentence, a formula of up to this many characters is kept on one line. */
const LONGEST_UNBROKEN = 18;

/** Draws markup. It makes text nodes only, so nothing in it can become HTML. */
export function Maths({ text }: { text: Markup }): JSX.Element {
  return useMemo(() => <>{drawMarkup(text)}</>, [text]);
}

/** The same without a component, for the hundreds of cells that a step redraws. */
export function drawMarkup(markup: Markup): ComponentChild {
  if (typeof markup === "string") return markup;
  if (Array.isArray(markup)) return markup.flatMap(drawInSentence);
  return <span class="math">{drawRuns(markup.math)}</span>;
}

function drawInSentence(part: Markup): ComponentChild {
  if (typeof part === "string" || Array.isArray(part) || plainText(part).length > LONGEST_UNBROKEN)
    return drawMarkup(part);
  return <span class="math unbroken">{drawRuns(part.math)}</span>;
}

export interface Bare {
  children: ComponentChild;
  /** If so, the element around the children must have the class "math". */
  isFormula?: boolean;
}

/** For markup that fills an element. A lone formula needs no span inside that, which is much of a cell's cost. */
export function drawBare(markup: Markup): Bare {
  if (typeof markup === "string" || Array.isArray(markup)) return { children: drawMarkup(markup) };
  const inner = drawRuns(markup.math);
  return { children: inner.length === 1 ? inner[0] : inner, isFormula: true };
}

function drawRuns(runs: TextRun[]): ComponentChild[] {
  return runs.flatMap((run): ComponentChild => {
    if (typeof run === "string") return drawSymbols(run);
    if ("upright" in run) return run.upright;
    return "sup" in run ? drawScript("sup", drawRuns(run.sup)) : drawScript("sub", drawRuns(run.sub));
  });
}

function drawSymbols(symbols: string): ComponentChild[] {
  const parts = withMinusSigns(symbols).split(/(\p{L}+)/u);
  return parts.map((part, i) => (i % 2 ? <i>{part}</i> : part)).filter(Boolean);
}

function drawScript(Script: "sup" | "sub", inner: ComponentChild): JSX.Element {
  // The unseen sign keeps x² from being read aloud, or copied, as x2.
  return (
    <Script>
      <span class="script-sign">{Script === "sup" ? "^" : "_"}</span>
      {inner}
    </Script>
  );
}

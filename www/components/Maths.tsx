import type { ComponentChild, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Piece, parseMarkup } from "./markup.ts";
import "./Maths.css";

/** Draws the engine's markup. It makes text nodes only, so nothing in it can become HTML. */
export function Maths({ text }: { text: string }): JSX.Element {
  return useMemo(() => <>{drawMarkup(text)}</>, [text]);
}

/** The same without a component, for the hundreds of cells that a step redraws. */
export function drawMarkup(text: string): ComponentChild[] {
  return parseMarkup(text).map(draw);
}

export interface Bare {
  children: ComponentChild;
  /** If so, the element around the children must have the class "math". */
  isFormula?: boolean;
}

/** For markup that fills an element. A lone formula needs no span inside that, which is much of a cell's cost. */
export function drawBare(text: string): Bare {
  const [first, second] = parseMarkup(text);
  if (first?.kind !== "math" || second) return { children: drawMarkup(text) };
  const inner = first.pieces.map(draw);
  return { children: inner.length === 1 ? inner[0] : inner, isFormula: true };
}

/** Draws plain text, such as an error's message, raising only the exponents in it. */
export function Plain({ text }: { text: string }): JSX.Element {
  const parts = text.split(/(?<=[\w)])\^(\d+|t\b)/);
  return (
    <>
      {parts.map((part, i) =>
        i % 2 ? draw({ kind: "sup", pieces: [{ kind: "prose", text: part }] }) : part,
      )}
    </>
  );
}

function draw(piece: Piece): ComponentChild {
  if ("text" in piece) return piece.kind === "italic" ? <i>{piece.text}</i> : piece.text;
  const inner = piece.pieces.map(draw);
  if (piece.kind === "math") return <span class="math">{inner}</span>;
  // The unseen sign keeps x² from being read aloud, or copied, as x2.
  return (
    <piece.kind>
      <span class="script-sign">{piece.kind === "sup" ? "^" : "_"}</span>
      {inner}
    </piece.kind>
  );
}

import type { Markup, TextRun } from "#wasm";

// The engine's markup is a value: a string is always plain prose, whatever it holds. These make the page's own.

/** A whole sentence: say`Row ${i} of ${math("M")} is 0.` */
export function say(prose: TemplateStringsArray, ...values: (Markup | number)[]): Markup {
  return prose.flatMap((words, i) => {
    const value = values[i] ?? "";
    return [words, typeof value === "number" ? String(value) : value];
  });
}

/** A formula, in which letters are italic: math("x", sup(2), " + 1"). */
export function math(...runs: TextRun[]): { math: TextRun[] } {
  return { math: runs };
}

export function sup(exponent: string | number): TextRun {
  return { sup: [String(exponent)] };
}

export function sub(index: string | number): TextRun {
  return { sub: [String(index)] };
}

export function upright(text: string): TextRun {
  return { upright: text };
}

/** The name of GF(p^t). */
export function gf(p: string | number, t?: string | number): Markup {
  return math(upright("GF"), `(${p}`, t === undefined ? "" : sup(t), ")");
}

/** Markup as one line of plain text, for a label or a tooltip. */
export function plainText(markup: Markup): string {
  if (typeof markup === "string") return markup;
  return Array.isArray(markup) ? markup.map(plainText).join("") : plainRuns(markup.math);
}

function plainRuns(runs: TextRun[]): string {
  const plain = (run: TextRun): string => {
    if (typeof run === "string") return withMinusSigns(run);
    if ("upright" in run) return run.upright;
    return "sup" in run ? `^${plainRuns(run.sup)}` : `_${plainRuns(run.sub)}`;
  };
  return runs.map(plain).join("");
}

export function withMinusSigns(symbols: string): string {
  return symbols.replaceAll("-", "−");
}

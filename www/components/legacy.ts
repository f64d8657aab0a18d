import type { Markup, Run } from "#wasm";

const TOKEN = /\\text\{([^}]*)\}|([_^])(\{|\d+|\p{L})|(0x[\da-fA-F…]+|0b[01…]+)|./gsu;

/** Reads the strings with dollar signs that parts of the engine still send. */
export function fromDollars(text: string): Markup[] | undefined {
  if (!/\$.*\$/.test(text)) return undefined;
  return text.split("$").map((part, i) => (i % 2 ? { math: runs(part) } : part));
}

function runs(source: string): Run[] {
  const root: Run[] = [];
  const open: Run[][] = [];
  for (const [token, words, script, operand, code] of source.matchAll(TOKEN)) {
    const list = open.at(-1) ?? root;
    const upright = words ?? code;
    if (script && operand) {
      const inner = operand === "{" ? [] : [operand];
      list.push(script === "^" ? { sup: inner } : { sub: inner });
      if (operand === "{") open.push(inner);
    } else if (upright !== undefined) list.push({ upright });
    else if (token === "{") {
      open.push(list);
      list.push(token);
    } else if (!(token === "}" && open.pop() && list !== (open.at(-1) ?? root))) list.push(token);
  }
  return root;
}

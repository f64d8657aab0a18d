/**
 * A Markdown table.
 * @param {string[]} header
 * @param {(string | number)[][]} rows
 */
export function table(header, rows) {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** @param {number} time in milliseconds */
export function milliseconds(time) {
  return `${time.toFixed(time < 10 ? 1 : 0)} ms`;
}

/**
 * @param {number} value
 * @param {number} target
 */
export function ratio(value, target) {
  const text = value.toFixed(value < 0.1 ? 3 : 2);
  return value > target ? `**${text}** (over)` : text;
}

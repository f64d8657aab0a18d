/**
 * A Vite plugin that escapes each character of the script that is not ASCII. A single one has the browser decode
 * and parse the whole page, engine and all, at 16 bits to a character. Vite's own option spares tagged templates.
 * @returns {import("vite").Plugin}
 */
export function asciiScript() {
  /** @param {string} unit */
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return {
    name: "ascii-script",
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === "chunk") file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
      }
    },
  };
}

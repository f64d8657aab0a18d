import { readFileSync } from "node:fs";

const QUERY = "?base64";

/**
 * A Vite plugin that puts the engine inside the bundle. Importing `file?base64` gives the file as a string.
 * @param {{ inDocument?: boolean }} options A page starts sooner if the string is not part of its script.
 * @returns {import("vite").Plugin}
 */
export function embedEngine({ inDocument = false } = {}) {
  let packed = "";
  return {
    name: "embed-engine",
    enforce: "pre",
    load(id) {
      if (!id.endsWith(QUERY)) return null;
      packed = readFileSync(id.slice(0, -QUERY.length), "base64");
      return `export default ${inDocument ? 'document.getElementById("engine").textContent' : `"${packed}"`};`;
    },
    transformIndexHtml: () => [
      { tag: "script", attrs: { id: "engine", type: "text/plain" }, children: packed, injectTo: "body" },
    ],
  };
}

import { execFileSync } from "node:child_process";

const QUERY = "?xz-base64";
/** xz makes the engine over a fifth smaller than gzip does. The decoder knows no other checksum. */
const XZ_OPTIONS = ["--stdout", "--check=crc32", "--lzma2=preset=9e,dict=2MiB,lc=4,pb=0,nice=128,depth=1000"];
const DEFAULT_LOCATION = /new URL\(['"]galois_lab_bg\.wasm['"], import\.meta\.url\)/;

/**
 * A Vite plugin that puts the engine inside the bundle, exactly once.
 * Importing `file?xz-base64` gives the file, compressed, as a string.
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
      const file = id.slice(0, -QUERY.length);
      packed = execFileSync("xz", [...XZ_OPTIONS, file], { maxBuffer: Infinity }).toString("base64");
      return `export default ${inDocument ? 'document.getElementById("engine").textContent' : `"${packed}"`};`;
    },
    transformIndexHtml: () => [
      { tag: "script", attrs: { id: "engine", type: "text/plain" }, children: packed, injectTo: "body" },
    ],
    // Given no module, wasm-bindgen's glue fetches one by URL, and Vite would inline that as a second copy.
    transform(code, id) {
      if (!id.endsWith("/pkg/galois_lab.js")) return null;
      if (!DEFAULT_LOCATION.test(code))
        this.error("wasm-bindgen's glue has changed: update DEFAULT_LOCATION.");
      return code.replace(DEFAULT_LOCATION, "undefined");
    },
  };
}

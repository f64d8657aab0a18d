import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../lib/paths.mjs";

/**
 * A Vite plugin that puts www/support.js in the page as it is written, apart from the bundle: an old browser
 * runs none of a script that it cannot wholly parse.
 * @returns {import("vite").Plugin}
 */
export function checkSupport() {
  return {
    name: "check-support",
    transformIndexHtml: () => [
      { tag: "script", children: readFileSync(join(ROOT, "www/support.js"), "utf8"), injectTo: "body" },
    ],
  };
}

import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { contentPolicy } from "./scripts/build/content-policy.mjs";
import { embedEngine } from "./scripts/build/embed-engine.mjs";
import { inlineFonts } from "./scripts/build/fonts.mjs";

/** The page: index.html becomes the one file dist/index.html. */
export default defineConfig({
  plugins: [embedEngine({ inDocument: true }), inlineFonts(), viteSingleFile(), contentPolicy()],
  publicDir: false,
  // Under file://, Chromium starts only a classic worker made from a Blob: import it with `?worker&inline`.
  worker: { format: "iife", plugins: () => [embedEngine()] },
  build: {
    target: "es2023",
    // The first releases with the popover attribute, which the menus need.
    cssTarget: ["chrome114", "firefox125", "safari17"],
    modulePreload: false,
    // dist/ also holds the library.
    emptyOutDir: false,
  },
});

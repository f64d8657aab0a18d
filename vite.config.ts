import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { asciiScript } from "./scripts/build/ascii-script.mjs";
import { checkSupport } from "./scripts/build/check-support.mjs";
import { contentPolicy } from "./scripts/build/content-policy.mjs";
import { embedEngine } from "./scripts/build/embed-engine.mjs";
import { inlineFonts } from "./scripts/build/fonts.mjs";

/** The page: index.html becomes the one file dist/index.html. */
export default defineConfig({
  plugins: [
    checkSupport(),
    embedEngine({ inDocument: true }),
    inlineFonts(),
    asciiScript(),
    viteSingleFile(),
    contentPolicy(),
  ],
  publicDir: false,
  // Under file://, Chromium starts only a classic worker made from a Blob: import it with `?worker&inline`.
  worker: { format: "iife", plugins: () => [embedEngine()] },
  build: {
    // Scripts and styles are rewritten for these. www/support.js turns older ones away, and docs/hosting.md names them.
    target: ["chrome111", "firefox115", "safari16.4"],
    modulePreload: false,
    // dist/ also holds the library.
    emptyOutDir: false,
  },
});

import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { output } from "./run.mjs";

/**
 * The first of the candidates that can be run. Each is a name to look up on PATH, or a path.
 * @param {...string} candidates
 * @returns {string | undefined}
 */
export function findProgram(...candidates) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return candidates
    .flatMap((name) => (name.includes("/") ? [name] : folders.map((folder) => join(folder, name))))
    .find(isExecutable);
}

/**
 * Such as "1.2.3", or undefined if the program does not run.
 * @param {string} program
 */
export function versionOf(program) {
  return output([program, "--version"])?.match(/\d+\.\d+\.\d+/)?.[0];
}

/**
 * Puts folders at the front of PATH, for this process and those it starts.
 * @param {...string} folders
 */
export function prependToPath(...folders) {
  process.env.PATH = [...folders, process.env.PATH].join(delimiter);
}

/**
 * For Playwright. The two omnibox pages cost each new context over two seconds of CPU. The other features
 * are off in Playwright's own list, which this one replaces.
 */
export const CHROMIUM_FLAGS = [
  "--disable-quic",
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PaintHolding,HttpsUpgrades,MediaRouter,LensOverlay",
];

/** Chromium or Chrome. The CHROMIUM_PATH setting overrides the search. */
export function findChromium() {
  if (process.env.CHROMIUM_PATH) return findProgram(process.env.CHROMIUM_PATH);
  return findProgram(
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  );
}

/** Firefox. The FIREFOX_PATH setting overrides the search. */
export function findFirefox() {
  if (process.env.FIREFOX_PATH) return findProgram(process.env.FIREFOX_PATH);
  return findProgram("firefox", "firefox-esr", "/Applications/Firefox.app/Contents/MacOS/firefox");
}

/** @param {string} path */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

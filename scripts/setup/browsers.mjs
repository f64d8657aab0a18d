import { findChromium, findFirefox, findProgram } from "../lib/programs.mjs";
import { Failure } from "../lib/run.mjs";
import { ensureDebianPackages, operatingSystem } from "./system.mjs";
import { ensureGeckodriver } from "./tools.mjs";

/**
 * Away from Debian we only advise.
 * @type {Record<"Chromium" | "Firefox", Record<string, string>>}
 */
const INSTALL_COMMANDS = {
  Chromium: {
    macos: "brew install --cask google-chrome chromedriver",
    ubuntu: "sudo apt-get install chromium-browser chromium-chromedriver",
    fedora: "sudo dnf install chromium chromedriver",
    arch: "sudo pacman -S chromium",
  },
  Firefox: {
    macos: "brew install --cask firefox",
    ubuntu: "sudo apt-get install firefox",
    fedora: "sudo dnf install firefox",
    arch: "sudo pacman -S firefox",
  },
};

/** Chromium and its driver. */
export async function ensureChromium() {
  const found = () => findChromium() && findProgram("chromedriver");
  if (found()) return;
  await installBrowser("Chromium", ["chromium", "chromium-driver"]);
  if (!found()) throw missing("Chromium", "Chromium or Chrome, with chromedriver on PATH");
}

/**
 * Firefox's driver, if there is a Firefox. CI must have one.
 * @returns {Promise<boolean>} whether tests can run in Firefox
 */
export async function ensureFirefox() {
  if (!findFirefox()) {
    if (!process.env.CI && !process.env.FIREFOX_PATH) return false;
    await installBrowser("Firefox", ["firefox-esr"]);
    if (!findFirefox()) throw missing("Firefox", "Firefox");
  }
  await ensureGeckodriver();
  return true;
}

/**
 * @param {string} browser
 * @param {string[]} debianPackages
 */
async function installBrowser(browser, debianPackages) {
  if (operatingSystem().name === "debian") await ensureDebianPackages(debianPackages, browser);
}

/**
 * @param {"Chromium" | "Firefox"} browser
 * @param {string} needed
 */
function missing(browser, needed) {
  const setting = `${browser.toUpperCase()}_PATH`;
  const command = INSTALL_COMMANDS[browser][operatingSystem().name];
  const place = process.env[setting]
    ? `Check that ${setting} (${process.env[setting]}) names the browser's program.`
    : `If the browser is installed but not on PATH, set ${setting} to its program.`;
  return new Failure(
    `The tests need ${needed}. ${place}${command ? ` To install it:\n\n  ${command}\n` : ""}`,
  );
}

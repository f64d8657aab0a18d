import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { ROOT } from "../../lib/paths.mjs";
import { CHROMIUM_FLAGS, findChromium } from "../../lib/programs.mjs";

/** @import { Page } from "@playwright/test" */

/**
 * Tries a case as a user would, in a fresh browser. Gives the milliseconds from the last input to the refusal.
 * @param {import("./cases.mjs").Case} trial
 * @param {string | undefined} file
 * @param {{ flags: string[], timeout: number }} caps
 */
export async function refusalInPage(trial, file, { flags, timeout }) {
  const args = [...CHROMIUM_FLAGS, `--js-flags=${flags.join(" ")}`];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(timeout);
    await page.goto(pathToFileURL(join(ROOT, "dist/index.html")).href);
    await page.locator(".step-cell").first().waitFor();
    await page.evaluate(watch, trial.says);
    await enter(page, trial, file);
    return Number(await page.locator("[data-refused-after]").getAttribute("data-refused-after"));
  } finally {
    await browser.close();
  }
}

/**
 * @param {Page} page
 * @param {import("./cases.mjs").Case} trial
 * @param {string | undefined} file
 */
async function enter(page, { order = "251", expression, size, stepped }, file) {
  /** @param {string} name */
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const [, p = order, t = "1"] = order.match(/^(\d+)\^(\d+)$/) ?? [];
  await page.getByLabel("Characteristic p").fill(p);
  await page.getByLabel("Degree t", { exact: true }).fill(t);
  if (expression) {
    await press("Calculator");
    await page.getByLabel("Expression", { exact: true }).fill(expression);
  } else if (stepped) {
    await page.getByLabel("Rows", { exact: true }).fill(String(size));
  } else if (size) {
    await press("More");
    await press("Large matrix");
    await page.getByLabel("Size").fill(String(size));
    await press("Generate");
  } else if (file) {
    await press("Paste or open");
    await page.getByRole("dialog").locator("input[type=file]").setInputFiles(file);
  }
}

/**
 * Runs in the page. The refusal is an alert, or the browser's own message on a box.
 * @param {string} words
 */
function watch(words) {
  let lastInput = 0;
  /** @param {string | null} message */
  const hear = (message) => {
    if (message?.includes(words)) document.body.dataset.refusedAfter ??= `${performance.now() - lastInput}`;
  };
  for (const type of ["input", "click"]) addEventListener(type, () => (lastInput = performance.now()), true);
  addEventListener("invalid", (event) => hear(Object(event.target).validationMessage), true);
  new MutationObserver(() => {
    for (const alert of document.querySelectorAll("[role=alert]")) hear(alert.textContent);
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
}

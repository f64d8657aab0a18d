// The page's budgets.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { PAGE_BUDGET, pageBytes } from "../build/page.mjs";
import { PAGE } from "../lib/paths.mjs";
import { launchChromium } from "./lib/chromium.mjs";
import { milliseconds, table } from "./lib/table.mjs";

/** @import { Browser, Page } from "@playwright/test" */

const VIEWPORT = { width: 1366, height: 768 };

/** @param {import("./lib/classes.mjs").Options} options */
export default async function benchmarkPage({ rounds, against }) {
  const browser = await launchChromium();
  try {
    const starts = [];
    const otherStarts = [];
    const passes = [];
    for (let round = 0; round < rounds; round++) {
      // They take turns, so that a busy spell on the machine slows both alike.
      starts.push(await timeToUsable(browser, PAGE));
      if (against) otherStarts.push(await timeToUsable(browser, against));
      passes.push(await withRandomMatrix(browser, 8, (page) => page.evaluate(timeSteps)));
    }
    const steps = passes.reduce((best, pass) => best.map((time, step) => Math.min(time, pass[step] ?? time)));
    const { scrub, memory } = await withRandomMatrix(browser, 64, async (page) => ({
      scrub: await page.evaluate(timeScrub),
      memory: await rendererMegabytes(browser),
    }));

    const rows = [
      ["`dist/index.html`, gzipped", `${Math.ceil(pageBytes() / 1000)} KB`, `${PAGE_BUDGET / 1000} KB`],
      [
        "Until the first step is drawn, main thread slowed four times",
        range(starts),
        against ? `The other page's: ${range(otherStarts)}` : "Another page's: name one with `--against`",
      ],
      ["8 × 8 over GF(2⁸): from a key to the next step laid out", spread(passes.flat()), "16.7 ms"],
      ["The same, taking each step's best round", spread(steps), "16.7 ms"],
      ["64 × 64 over GF(2⁸), scrubbing: between screen frames", spread(scrub.screenGaps), "no stall"],
      ["64 × 64 over GF(2⁸), scrubbing: between steps shown", spread(scrub.stepGaps), "no stall"],
      ["64 × 64 over GF(2⁸): the tab's private memory, workers included", memory, "200 MB"],
    ];
    return `## Page budgets\n\nThe start and the steps are timed in ${rounds} rounds, each in a new tab.\n\n${table(["What", "Measured", "Budget"], rows)}`;
  } finally {
    await browser.close();
  }
}

/** @param {number[]} times */
function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  return `median ${milliseconds(sorted[sorted.length >> 1] ?? Number.NaN)}, worst ${milliseconds(Math.max(...times))}`;
}

/** @param {number[]} times */
function range(times) {
  return `best ${milliseconds(Math.min(...times))}, ${spread(times)}`;
}

/**
 * @param {Browser} browser
 * @param {string} file
 */
async function timeToUsable(browser, file) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  // A new tab has its own start-up work, which is not the page's.
  await page.waitForTimeout(600);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  // The page reports by itself, since asking it would load Playwright's own scripts into the slowed thread.
  await page.addInitScript(reportFirstStep);
  const [report] = await Promise.all([page.waitForEvent("console"), page.goto(pathToFileURL(file).href)]);
  await page.close();
  return Number(report.text());
}

/** Runs in the page. Logs the time of the first screen frame that has a step in it. */
function reportFirstStep() {
  const observer = new MutationObserver(() => {
    if (!document.querySelector(".step-cell")) return;
    observer.disconnect();
    requestAnimationFrame(() => console.log(performance.now()));
  });
  observer.observe(document, { subtree: true, childList: true });
}

/**
 * @template T
 * @param {Browser} browser
 * @param {number} size
 * @param {(page: Page) => Promise<T>} measure
 */
async function withRandomMatrix(browser, size, measure) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  const settled = () => page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
  await page.goto(pathToFileURL(PAGE).href);
  await page.getByLabel("Characteristic p").fill("2");
  await page.getByLabel("Degree t").fill("8");
  await page.getByLabel("Show as").selectOption("hex");
  for (const side of ["Rows", "Columns"]) await page.getByLabel(side, { exact: true }).fill(String(size));
  await settled();
  await page.getByRole("button", { name: "Random" }).click();
  await page.waitForFunction(
    (cell) => /** @type {HTMLInputElement} */ (cell).value !== "x + 1",
    await page.getByLabel("Row 1, column 3", { exact: true }).elementHandle(),
  );
  await settled();
  const result = await measure(page);
  await page.close();
  return result;
}

/** Runs in the page. Each time covers the redraw, style and layout. The frame was fetched ahead, as in use. */
async function timeSteps() {
  const sentence = /** @type {Element} */ (document.querySelector(".step-sentence"));
  const times = [];
  for (let step = 0; step < 40; step++) {
    await new Promise((resolve) => setTimeout(resolve, 60));
    const start = performance.now();
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(sentence, { subtree: true, childList: true, characterData: true });
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    });
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

/** Runs in the page. Drags the scrubber to its end and back, four steps to each screen frame. */
async function timeScrub() {
  const slider = /** @type {HTMLInputElement} */ (document.querySelector(".step-scrubber input"));
  const sentence = /** @type {Element} */ (document.querySelector(".step-sentence"));
  /** @type {number[]} */
  const shown = [];
  const frames = [];
  new MutationObserver(() => shown.push(performance.now())).observe(sentence, {
    subtree: true,
    childList: true,
    characterData: true,
  });
  const last = Number(slider.max);
  for (let travelled = 0; travelled <= 2 * last; travelled += 4) {
    slider.valueAsNumber = last - Math.abs(last - travelled);
    slider.dispatchEvent(new Event("input"));
    frames.push(await new Promise(requestAnimationFrame));
  }
  /** @param {number[]} times */
  const gaps = (times) => times.slice(1).map((time, i) => time - (times[i] ?? 0));
  return { screenGaps: gaps(frames), stepGaps: gaps(shown) };
}

/**
 * The largest renderer process is the page's. Its libraries, which every tab shares, are left out.
 * @param {Browser} browser
 */
async function rendererMegabytes(browser) {
  if (process.platform !== "linux") return "measured on Linux only";
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const kilobytes = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]));
  return `${Math.round((Math.max(...kilobytes) * 1024) / 1e6)} MB`;
}

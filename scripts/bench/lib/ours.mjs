// Our own two entries in a race: the package under Node, and the same package in Chromium.
import { readFileSync } from "node:fs";
import { fieldArguments } from "./classes.mjs";
import { LIBRARY, loadLibrary } from "./library.mjs";
import { bestTime } from "./timing.mjs";

/** @returns {Promise<import("./race.mjs").Entrant>} */
export async function underNode() {
  const { Field } = await loadLibrary();
  return async (size) => {
    const matrix = new Field(...fieldArguments(size)).randomInvertible(size.n, 1);
    return { invert: async () => bestTime(() => matrix.inverse(), 1), stop() {} };
  };
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @returns {Promise<import("./race.mjs").Entrant>}
 */
export async function inChromium(browser) {
  const page = await browser.newPage();
  const library = await page.evaluateHandle(
    async (source) => {
      const library = await import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
      await library.init();
      return library;
    },
    readFileSync(LIBRARY, "utf8"),
  );

  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  /** Of the page's thread, in milliseconds. */
  const cpuTime = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "ThreadTime")?.value ?? NaN);
  };

  return async (size) => {
    const matrix = await library.evaluateHandle(
      ({ Field }, { field, n }) => new Field(...field).randomInvertible(n, 1),
      { field: fieldArguments(size), n: size.n },
    );
    const invert = async () => {
      const start = await cpuTime();
      await matrix.evaluate((matrix) => void matrix.inverse());
      return (await cpuTime()) - start;
    };
    return { invert, stop: () => matrix.dispose() };
  };
}

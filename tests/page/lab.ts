import { deflateSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

export { expect };

export const PHONE = { width: 375, height: 667 };
export const SIDEWAYS = { width: 683, height: 384 };

/** The page as a user finds things on it: by role and name. */
export class Lab {
  constructor(readonly page: Page) {}

  async open(address = "") {
    await this.page.goto(address);
    await this.settled();
  }

  /** Waits until no answer is awaited or out of date, and nothing is moving. */
  async settled() {
    await expect(this.page.locator("main")).toBeAttached();
    await this.page.evaluate(async () => {
      // One answer can raise the next question, so the page must stay quiet for a few frames.
      for (let quiet = 0; quiet < 3; ) {
        await new Promise(requestAnimationFrame);
        // Frames can overtake timers, and effects run on timers.
        await new Promise((resolve) => setTimeout(resolve));
        const busy = document.querySelector('[data-working], [aria-busy="true"]');
        quiet = busy || document.getAnimations().length ? 0 : quiet + 1;
      }
    });
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  region(name: string) {
    return this.page.getByRole("region", { name, exact: true });
  }

  async tab(title: string) {
    await this.page.getByRole("navigation").getByRole("button", { name: title }).click();
    await this.settled();
  }

  async example(title: string | RegExp) {
    await this.button("Examples").click();
    await this.page.locator(":popover-open").getByRole("button", { name: title }).first().click();
    await this.settled();
  }

  get p() {
    return this.page.getByLabel("Characteristic p");
  }

  get t() {
    return this.page.getByLabel("Degree t", { exact: true });
  }

  async setField(p: string | number, t: string | number = 1, modulus?: string) {
    await this.t.fill("1");
    await this.p.fill(String(p));
    await this.t.fill(String(t));
    if (modulus) await this.typeModulus(modulus);
    await this.settled();
  }

  async typeModulus(modulus: string) {
    await this.settled();
    await this.button(/^Modulus /).click();
    await this.page.getByLabel("Type a modulus").fill(modulus);
    await this.page.keyboard.press("Enter");
  }

  async showAs(notation: string) {
    await this.page.getByLabel("Show as").selectOption({ label: notation });
    await this.settled();
  }

  /** A cell of an editable grid, counted from 1. */
  cell(row: number, column: number, grid: Locator = this.page.getByRole("grid").first()) {
    return grid.getByLabel(`Row ${row}, column ${column}`, { exact: true });
  }

  /** Types the first grid's matrix, given as "1, 2; 3, 4". */
  async setMatrix(text: string) {
    const rows = text.split(";").map((row) => row.split(","));
    await this.setSize(rows.length, rows[0].length);
    for (const [i, row] of rows.entries()) {
      for (const [j, entry] of row.entries()) await this.cell(i + 1, j + 1).fill(entry.trim());
    }
    await this.settled();
  }

  async setSize(rows: number, columns = rows) {
    await this.page.getByLabel("Rows", { exact: true }).first().fill(String(rows));
    await this.page.getByLabel("Columns", { exact: true }).first().fill(String(columns));
    await this.settled();
  }

  /** Pastes into whatever has the focus. */
  async paste(text: string) {
    await this.page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.activeElement.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);
  }

  get stepper() {
    return this.region("Steps").first();
  }

  get sentence() {
    return this.stepper.locator(".step-sentence");
  }

  get working() {
    return this.region("How this entry was computed").first();
  }

  /** It waits, as the new matrix would send a step that was taken before it back to the start. */
  async randomise() {
    await this.button("Random").click();
    await this.settled();
  }

  async goToStep(step: number) {
    await this.stepper.getByRole("slider").fill(String(step));
    await this.settled();
  }

  async expectStep(step: number) {
    await expect(this.stepper.getByRole("slider")).toHaveValue(String(step));
    await this.settled();
  }

  /** A cell of the step's table, counted from 1. */
  stepCell(row: number, column: number) {
    return this.stepper.locator(`[data-row="${row - 1}"] [aria-colindex="${column + 1}"]`);
  }

  /** The entries of a table that is drawn whole, as "1, 2; 3, 4". Exponents read as "x^2". */
  entries(table: Locator) {
    return table.getByRole("row").evaluateAll((rows) =>
      rows
        .map((row) =>
          [...row.querySelectorAll('.step-cell, .grid-shown, [role="cell"]')]
            .map((cell) => {
              const [before, after] = ["del", ".step-unwritten"].map(
                (part) => cell.querySelector(part)?.textContent.length ?? 0,
              );
              return cell.textContent.slice(before, cell.textContent.length - after);
            })
            .join(", "),
        )
        .filter(Boolean)
        .join("; "),
    );
  }

  async expectEntries(table: Locator, entries: string) {
    await expect.poll(() => this.entries(table)).toBe(entries);
  }

  /** The link that Share gives for what is on the screen. */
  async link() {
    await this.settled();
    await this.button("Share").click();
    const link = await this.page.getByLabel("Link", { exact: true }).inputValue();
    await this.page.keyboard.press("Escape");
    return link;
  }

  /** Checks the whole page, or just the part that a selector names. */
  async expectAccessible(part?: string) {
    await this.settled();
    const axe = new AxeBuilder({ page: this.page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const { violations } = await (part ? axe.include(part) : axe).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }

  async expectNoSidewaysScroll() {
    const excess = await this.page.locator("html").evaluate((html) => html.scrollWidth - html.clientWidth);
    expect(excess).toBe(0);
  }
}

/** A link made as docs/formats.md describes, without the page's own code. */
export function linkTo(work: object, version = 1) {
  const whole = { format: "galois-lab", version, notation: "polynomial", hideAnswer: false, ...work };
  return `#v${version}.${deflateSync(JSON.stringify(whole)).toString("base64url")}`;
}

/** Holds back each call to the engine for a random time, to bring out what only passes on an idle machine. */
function delayCalls(longestMs: number) {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (request) {
    setTimeout(() => postMessage.call(this, request), longestMs * Math.random() ** 3);
  };
}

/** Gives each test a `lab`, and fails it on any uncaught error or network request. */
export const test = base.extend<{ lab: Lab; allowErrors: boolean }>({
  allowErrors: [false, { option: true }],
  lab: async ({ page, allowErrors }, use) => {
    if (process.env.ENGINE_LAG_MS) await page.addInitScript(delayCalls, Number(process.env.ENGINE_LAG_MS));
    const faults: string[] = [];
    if (!allowErrors) page.on("pageerror", (error) => faults.push(String(error.stack)));
    page.on("request", (request) => {
      if (!request.isNavigationRequest() && !/^(blob|data):/.test(request.url()))
        faults.push(`request for ${request.url()}`);
    });
    await use(new Lab(page));
    expect(faults).toEqual([]);
  },
});

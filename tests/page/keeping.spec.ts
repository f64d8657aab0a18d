import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { expect, Lab, linkTo, test } from "./lab.ts";

const sample = (name) => readFileSync(new URL(`frozen/${name}`, import.meta.url), "utf8");
const workOn = (entry) => ({
  tab: "matrix",
  field: { p: "7", t: "1", modulus: "" },
  slices: { matrix: { matrix: { rows: 1, columns: 1, cells: [[entry]] } } },
});

async function openFile(page, name, text) {
  await page
    .getByLabel("Saved work")
    .setInputFiles({ name, mimeType: "application/json", buffer: Buffer.from(text) });
}

/** Work is stored a moment after it changes, and the address is written last. */
async function typeAndSave(lab, text) {
  const before = lab.page.url();
  await lab.cell(1, 1).fill(text);
  await expect(lab.page).not.toHaveURL(before);
}

test.describe("frozen samples open in every release", () => {
  async function expectSample(lab) {
    await expect(lab.button(/^Modulus /)).toHaveText("x^3 + x^2 + 1");
    await expect(lab.page.getByLabel("Method")).toHaveValue("gauss-jordan");
    await lab.expectStep(2);
    // Row 1 times x⁻¹, which is x² + x, in integer notation.
    await lab.expectEntries(lab.stepper, "1, 6, 6, 0; 3, 4, 0, 1");
  }

  test("a version 1 link", async ({ lab }) => {
    await lab.open(sample("v1-link.txt").trim());
    await expectSample(lab);
  });

  test("a version 1 file", async ({ lab, page }) => {
    await lab.open();
    await openFile(page, "work.json", sample("v1-file.json"));
    await expectSample(lab);
  });

  test("a version 1 file with every tab, which loses nothing when it is saved again", async ({
    lab,
    page,
  }) => {
    const text = sample("v1-every-tab.json");
    await lab.open();
    await openFile(page, "work.json", text);
    await expect(page.getByRole("main")).toContainText("HELP");
    await lab.button("Share").click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      lab.button("Save as a file").click(),
    ]);
    expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toMatchObject(JSON.parse(text));
  });

  test("version 1 storage", async ({ lab, page }) => {
    await page.addInitScript(
      (stored) => Object.assign(localStorage, stored),
      JSON.parse(sample("v1-storage.json")),
    );
    await lab.open();
    await expectSample(lab);
  });
});

test("a link holds the tab, field, input, method, notation and step, defaults included", async ({ lab }) => {
  await lab.open();
  await lab.goToStep(8);
  const [, data] = (await lab.link()).split("#v1.");
  expect(JSON.parse(inflateSync(Buffer.from(data, "base64url")).toString())).toMatchObject({
    version: 1,
    tab: "matrix",
    field: { p: "3", t: "2", modulus: "x^2 + 2x + 2" },
    notation: "polynomial",
    slices: { matrix: { method: "cycle", step: 8, matrix: { rows: 3, columns: 3 } } },
  });
});

test("Copy link copies it", async ({ lab, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open();
  await lab.button("Share").click();
  await lab.button("Copy link").click();
  await expect(lab.button("Copied")).toBeVisible();
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(
    await page.evaluate(() => navigator.clipboard.readText()),
  );
  await lab.expectAccessible();
});

test("Back and Forward move among examples and links", async ({ lab, page }) => {
  await lab.open();
  await lab.cell(1, 1).fill("x + x");
  await lab.example("AES MixColumns");
  await lab.goToStep(4);
  await lab.open(linkTo(workOn("5")));
  await expect(lab.cell(1, 1)).toHaveValue("5");
  await page.goBack();
  await expect(lab.t).toHaveValue("8");
  await lab.expectStep(4);
  await page.goBack();
  await expect(lab.cell(1, 1)).toHaveValue("x + x");
  await page.goForward();
  await page.goForward();
  await expect(lab.cell(1, 1)).toHaveValue("5");
});

test("work too large for a link is saved as a file, which opens again", async ({ lab, page }) => {
  await lab.open();
  await lab.setField(65521);
  await lab.setSize(64);
  await lab.randomise();
  const entry = await lab.cell(2, 2).inputValue();
  await lab.button("Share").click();
  await expect(page.getByText("too large for a link")).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent("download"), lab.button("Save as a file").click()]);
  await page.keyboard.press("Escape");
  await lab.example("A singular matrix");
  await openFile(page, download.suggestedFilename(), readFileSync(await download.path()));
  await expect(lab.p).toHaveValue("65521");
  await expect(lab.cell(2, 2)).toHaveValue(entry);
});

test("a reload restores the work, half-typed cells included, even after a link", async ({ lab, page }) => {
  await lab.open(linkTo(workOn("5")));
  await lab.cell(1, 1).fill("(3 +");
  await lab.t.fill("");
  await page.reload();
  await expect(lab.cell(1, 1)).toHaveValue("(3 +");
  await expect(lab.t).toHaveValue("");
});

test("a reload that crosses a change of address restores the newest work", async ({ lab, page, browser }) => {
  await lab.open();
  await typeAndSave(lab, "1");
  const former = page.url();
  await typeAndSave(lab, "2");
  // What Chromium leaves in the history when the two cross.
  await page.evaluate((address) => history.replaceState(null, "", address), former);
  await page.reload();
  await expect(lab.cell(1, 1)).toHaveValue("2");

  await expect(page).not.toHaveURL(former);
  const visit = new Lab(await (await browser.newContext()).newPage());
  await visit.open(page.url());
  await expect(visit.cell(1, 1)).toHaveValue("2");
  await visit.page.close();
});

test("opening a link does not destroy the work", async ({ lab, context }) => {
  await lab.open();
  await typeAndSave(lab, "2x + 2");
  await lab.page.close();

  const visit = new Lab(await context.newPage());
  await visit.open(linkTo(workOn("5")));
  await expect(visit.region("Notices")).toContainText("Your earlier work is kept");
  await visit.goToStep(1);
  await visit.page.reload();
  await expect(visit.cell(1, 1)).toHaveValue("5");

  const later = new Lab(await context.newPage());
  await later.open();
  await expect(later.cell(1, 1)).toHaveValue("2x + 2");
  await later.open(linkTo(workOn("6")));
  await later.button("Go back to it").click();
  await expect(later.cell(1, 1)).toHaveValue("2x + 2");
});

test("two windows do not overwrite each other's work", async ({ lab, page, context }) => {
  await lab.open();
  await typeAndSave(lab, "1");
  const other = new Lab(await context.newPage());
  await other.open();
  await typeAndSave(other, "2");
  await page.reload();
  await expect(lab.cell(1, 1)).toHaveValue("1");
  await typeAndSave(lab, "2x");
  await other.page.close();

  await lab.button("Share").click();
  await page.getByText("Earlier work in this browser").click();
  await lab.button(/^Matrix, p = 3/).click();
  await expect(lab.cell(1, 1)).toHaveValue("2");
});

for (const [state, sabotage] of Object.entries({
  full() {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
  blocked() {
    const get = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  },
})) {
  test(`with storage ${state} the page works, and says that it cannot save`, async ({ lab, page }) => {
    await page.addInitScript(`({ ${sabotage} }).${state}()`);
    await lab.open();
    await lab.setMatrix("2");
    await expect(page.getByRole("alert")).toContainText("cannot save");
    await lab.expectEntries(lab.stepper, "2, 1");
    expect(await lab.link()).toContain("#v1.");
    await lab.expectAccessible();
  });
}

test("a cut-off link, a damaged file and a newer version each get a message, and the work stays", async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.cell(1, 1).fill("2x");
  const file = sample("v1-file.json");
  for (const [attempt, message] of [
    [() => lab.open(linkTo(workOn("5")).slice(0, -9)), "This link is cut off"],
    [() => lab.open(linkTo(workOn("5"), 2)), "This link was made by a newer Galois Lab"],
    [
      () => lab.open(linkTo({ ...workOn("5"), tab: "curves" })),
      "a tab that this page does not know, “curves”",
    ],
    [() => openFile(page, "a.json", file.slice(0, 200)), "“a.json” is damaged"],
    [
      () => openFile(page, "b.json", file.replace('"version": 1', '"version": 7')),
      "“b.json” was made by a newer",
    ],
    [() => openFile(page, "c.csv", "1,2\n3,4"), "“c.csv” is not work saved by Galois Lab"],
  ]) {
    await attempt();
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(lab.cell(1, 1)).toHaveValue("2x");
  }
});

test("stored work from a newer version is reported, and left as it is", async ({ lab, page }) => {
  const stored = '{"format":"galois-lab","version":2,"savedAt":1}';
  await page.addInitScript((stored) => localStorage.setItem("galois-lab/work/1", stored), stored);
  await lab.open();
  await expect(page.getByRole("alert")).toContainText("newer Galois Lab");
  await typeAndSave(lab, "1");
  expect(await page.evaluate(() => localStorage.getItem("galois-lab/work/1"))).toBe(stored);
});

test("markup in a cell, a field, a title, a file name or a link stays text", async ({ lab, page }) => {
  const markup = "<b id=made>$x$</b>";
  const expectText = async (shown) => {
    await expect(page.getByText(shown).first()).toBeVisible();
    await expect(page.locator("#made")).toHaveCount(0);
  };
  await lab.open(linkTo({ ...workOn(markup), field: { p: "3", t: "2", modulus: markup } }));
  await expect(lab.cell(1, 1)).toHaveValue(markup);
  await expectText(markup);
  await lab.button("Use the default modulus").click();
  await expectText("Row 1, column 1");
  await openFile(page, markup, "{}");
  await expectText(`The file “${markup}”`);
  await lab.open(linkTo({ ...workOn("1"), tab: markup }));
  await expectText(`does not know, “${markup}”`);
  await expect(page).toHaveTitle("Matrix · Galois Lab");
});

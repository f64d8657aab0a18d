import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, PHONE, test } from "./lab.ts";

const OPENING = "0, x, x + 2; x + 1, 2, 2x + 1; 2x, 1, x";
const grid = (page: Page) => page.getByRole("grid", { name: "Entries of M" });
const dialog = (page: Page) => page.getByRole("dialog", { name: "Paste or open" });
const preview = (page: Page) => page.getByRole("table", { name: "Entries as read" });
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

async function offer(page: Page, text: string) {
  await press(page, "Paste or open");
  await page.getByLabel("Text to read").fill(text);
}

test.beforeEach(({ lab }) => lab.open());

test("the reading is shown first, and one Undo takes back the matrix and its field", async ({
  lab,
  page,
}) => {
  await lab.cell(1, 1).click();
  await lab.paste(
    "<b>Week 3</b>\na = GF(2^4) array. Primitive polynomial = D^4+D^3+1 (25 decimal)\n\n 3 9\n 1 2",
  );
  await lab.expectEntries(preview(page), "x + 1, x^3 + 1; 1, x");
  for (const words of [
    "<b>Week 3</b>",
    "2 × 2",
    "x^4 + x^3 + 1",
    "not the field you have chosen",
    "base-2 code",
  ])
    await expect(dialog(page).getByRole("region")).toContainText(words);
  await lab.expectAccessible();

  await press(page, "Switch field and use it");
  await lab.expectEntries(grid(page), "3, 9; 1, 2");
  await press(page, "Undo");
  await lab.expectEntries(grid(page), OPENING);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a slip is refused at its place, and can be put right in the box", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await offer(page, "1 oops\n2 1\n0 1");
  await expect(dialog(page).getByRole("alert")).toContainText("Row 1, column 2");
  await expect(page.getByRole("button", { name: "Use this matrix" })).toBeDisabled();
  await lab.expectNoSidewaysScroll();
  await page.getByLabel("Text to read").fill("1 a\n2 1");
  await press(page, "Use this matrix");
  await lab.expectEntries(grid(page), "1, a; 2, 1");
});

test("both readings of a text are shown, and one click takes the other", async ({ lab, page }) => {
  await offer(page, "0 1 2\n2 2 1\n1 0 1");
  await lab.expectEntries(preview(page), "0, 1, 2; 2, 2, 1; 1, 0, 1");
  await page.getByRole("button", { name: /A header.*2 × 3/ }).click();
  await lab.expectEntries(preview(page), "2, 2, 1; 1, 0, 1");
  await lab.expectAccessible();
  await press(page, "Use this matrix");
  await lab.expectEntries(grid(page), "2, 2, 1; 1, 0, 1");
});

test("a block that is pasted into the grid has its other readings under it", async ({ lab, page }) => {
  await lab.cell(1, 1).click();
  await lab.paste("2 1 1\n1 1 1\n1 1 0\n\n2 2 2\n0 0 0\n2 0 2");
  await page.getByRole("button", { name: /Block 2 alone/ }).click();
  await lab.expectEntries(grid(page), "2, 2, 2; 0, 0, 0; 2, 0, 2");
});

test("Conway's modulus is offered where a text names none", async ({ page }) => {
  await offer(page, "GF([[2, 1]], order=2^32)");
  await expect(dialog(page)).toContainText("names no modulus");
  await page.getByRole("button", { name: /^Conway's/ }).click();
  await expect(dialog(page)).toContainText("read with the modulus x^32 + x^15");
});

test("a file is opened or dropped, and a damaged workbook is turned away", async ({ lab, page }) => {
  await press(page, "Paste or open");
  const file = { name: "key.xlsx", mimeType: "application/zip", buffer: Buffer.from("PK\x03\x04") };
  await dialog(page).locator("input[type=file]").setInputFiles(file);
  await expect(dialog(page).getByRole("alert")).toContainText("paste its cells");
  await page.keyboard.press("Escape");

  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "<i>key</i>.txt"));
      return transfer;
    },
    [...Buffer.from("\ufeffx²\t1\r\n0\t−1\r\n", "utf16le")],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await lab.expectEntries(preview(page), "x + 1, 1; 0, 2");
  for (const words of ["<i>key</i>.txt", "UTF-16"]) await expect(dialog(page)).toContainText(words);
});

test("a run of decks goes on past a singular one", async ({ lab, page }) => {
  await offer(page, "   2   7\n   1   2\n   2   4\n   2   7\n   1   2\n   3   4\n");
  await press(page, "1963 card decks");
  await page.getByLabel("Degree t of the decks").fill("1");
  await expect(dialog(page).getByRole("listitem")).toContainText(["singular", "inverted"]);
  await lab.expectAccessible();
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
  expect(await readFile(await download.path(), "utf8")).toBe(" SINGULAR\n   5   1\n   5   3\n");
  await page.getByRole("button", { name: "Show the steps" }).last().click();
  await lab.expectEntries(grid(page), "1, 2; 3, 4");
});

test("the inverse is copied or downloaded, and a form that lacks the field says so", async ({
  lab,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const menu = page.getByRole("button", { name: /Copy as.*inverse/i });
  await menu.click();
  await expect(page.getByRole("button", { name: /^MATLAB/ })).toContainText("only GF(2) to GF(2^16)");
  await lab.expectAccessible();
  await press(page, "Sage");
  await expect(page.getByText("Copied as Sage.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    "modulus=x^2 + 2*x + 2)\nM = matrix(F, [\n  [z + 2, 2*z + 1, 2*z],",
  );

  await menu.click();
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download as CSV")]);
  expect(await readFile(await download.path(), "utf8")).toBe(
    "x + 2,2x + 1,2x\r\n2,2x + 1,2\r\n2x + 1,x,x + 1\r\n",
  );
});

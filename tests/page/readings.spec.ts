import { readFileSync } from "node:fs";
import { expect, test } from "./lab.ts";

test.beforeEach(({ lab }) => lab.open());

test("the Calculator takes hex input, and its history keeps the choice", async ({ lab, page }) => {
  await lab.tab("Calculator");
  await lab.setField(2, 8, "11B");
  await lab.showAs("Hex");
  const box = page.getByLabel("Expression", { exact: true });
  await box.fill("53*1b");
  await expect(lab.region("Calculator")).toContainText("choose hex input");
  await page.getByLabel("Hex input").check();
  // FIPS 197, section 4.2.
  await box.fill("57*83");
  await expect(page.getByRole("status", { name: "Answer" })).toHaveText("= 0xc1");
  await box.press("Enter");
  await lab.settled();
  await expect(lab.stepper).toContainText("0x57");
  await page.getByLabel("Hex input").uncheck();
  await expect(lab.region("History")).toContainText("= 0xc1");
});

test("a caret between hex numbers is offered as XOR, in a box and in a cell", async ({ lab, page }) => {
  await lab.setField(2, 8);
  await lab.cell(1, 1).fill("0x57^0x83");
  await lab.button(/^XOR/).click();
  await expect(lab.cell(1, 1)).toHaveValue("0x57 ⊕ 0x83");

  await lab.tab("Calculator");
  await lab.showAs("Hex");
  await page.getByLabel("Expression", { exact: true }).fill("0x57 ^ 0x83");
  await expect(lab.button(/^A power/)).toHaveAttribute("aria-pressed", "true");
  await lab.expectAccessible();
  await lab.button(/^XOR/).click();
  await expect(page.getByRole("status", { name: "Answer" })).toHaveText("= 0xd4");
});

test("ones and zeros are offered as the bits of a polynomial", async ({ lab, page }) => {
  await lab.tab("Polynomials");
  await lab.setField(2);
  const box = page.locator(".polynomials-box input").first();
  await box.fill("11001");
  await expect(lab.button(/^Bits/)).toContainText("x^4 + x^3 + 1");
  await lab.button(/^Bits/).click();
  await expect(box).toHaveValue("0b11001");
});

test("the Modulus menu opens on its box, and offers and marks Conway's", async ({ lab, page }) => {
  await lab.setField(2, 32);
  await lab.button(/^Modulus /).click();
  await expect(page.getByLabel("Type a modulus")).toBeFocused();
  await lab.button("Conway").click();
  await expect(lab.button("Modulus x^32 + x^15 + x^9 + x^7 + x^4 + x^3 + 1")).toBeVisible();
  await expect(lab.button(/^Conway.*what this means/)).toBeVisible();
});

test("equations fill both sides of Solve, and keep their names", async ({ lab, page }) => {
  await lab.cell(1, 1).focus();
  await lab.paste("3u + 2v = 5 (mod 7)\n5u - v = 4 (mod 7)");
  await lab.button("Switch field and use it").click();
  await lab.expectEntries(page.getByRole("grid", { name: "Entries of M" }), "3, 2; 5, 6");
  await lab.expectEntries(page.getByRole("grid", { name: "Entries of B" }), "5; 4");
  await expect(page.locator(".matrix-result")).toContainText("u = 1, v = 1");
  await expect(lab.stepper.getByRole("columnheader", { name: "v", exact: true })).toBeVisible();
});

test("a workbook with two filled sheets asks which", async ({ lab, page }) => {
  const cases = JSON.parse(readFileSync("tests/vectors/files.json", "utf8"));
  const { text } = cases.find(({ name }) => name === "openpyxl two sheets");
  await lab.setField(7);
  await lab.button("Paste or open").click();
  const file = { name: "key.xlsx", mimeType: "application/zip", buffer: Buffer.from(text, "base64") };
  await page.getByRole("dialog").locator("[type=file]").setInputFiles(file);
  await expect(lab.button("Use this matrix")).toBeDisabled();
  await lab.button(/^Notes & more/).click();
  await lab.button("Use this matrix").click();
  await lab.expectEntries(page.getByRole("grid", { name: "Entries of M" }), "5, 6");
});

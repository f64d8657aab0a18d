import { expect, test } from "./lab.ts";

const OPENING = "0, x, x + 2; x + 1, 2, 2x + 1; 2x, 1, x";
const grid = (page) => page.getByRole("grid").first();

test.beforeEach(({ lab }) => lab.open());

test("arrows, Tab and Enter move as in a spreadsheet", async ({ lab, page }) => {
  await lab.cell(1, 1).click();
  for (const [key, row, column] of [
    ["ArrowRight", 1, 2],
    ["ArrowDown", 2, 2],
    ["Tab", 2, 3],
    ["Tab", 3, 1],
    ["Shift+Tab", 2, 3],
    ["ArrowLeft", 2, 2],
    ["Enter", 3, 2],
    ["Enter", 1, 3],
    ["ArrowUp", 1, 3],
    ["Home", 1, 1],
    ["Control+End", 3, 3],
  ]) {
    await page.keyboard.press(key);
    await expect(lab.cell(row, column), key).toBeFocused();
  }
  await page.keyboard.press("Tab");
  await expect(grid(page).locator(":focus")).toHaveCount(0);
  await lab.expectStep(0);
});

test("typing replaces a cell, F2 edits it, and Escape puts it back", async ({ lab, page }) => {
  await expect(lab.cell(2, 1)).toHaveAttribute("autocorrect", "off");
  await lab.cell(2, 1).click();
  await page.keyboard.type("x*x");
  await page.keyboard.press("Tab");
  await page.keyboard.press("F2");
  await page.keyboard.type("x");
  await page.keyboard.press("Tab");
  await page.keyboard.type("oops");
  await page.keyboard.press("Escape");
  await lab.expectEntries(grid(page), "0, x, x + 2; x + 1, 2x, 2x + 1; 2x, 1, x");
  await expect(lab.cell(2, 1)).toHaveValue("x*x");
  await page.keyboard.press("Tab");
  await expect(grid(page).locator(":focus")).toHaveCount(0);
});

test("a pasted block fills the cells from the one in focus, and the grid grows", async ({ lab, page }) => {
  await lab.cell(2, 2).click();
  await lab.paste("1\tx + 1\t2\r\n2\t0\tx\r\n");
  await expect(lab.cell(3, 4)).toHaveValue("x");
  await expect(lab.cell(2, 3)).toHaveValue("x + 1");
  await expect(lab.cell(1, 2)).toHaveValue("x");
  await lab.button("Keep only the pasted ones").click();
  await lab.expectEntries(grid(page), "1, x + 1, 2; 2, 0, x");
});

test("a ragged paste is refused, and changes nothing", async ({ lab, page }) => {
  await lab.cell(2, 2).click();
  await lab.paste("1\t2\n1\t2\n1");
  await expect(page.getByRole("alert")).toContainText("Row 3 has 1 entry");
  await lab.expectEntries(grid(page), OPENING);
});

test("a selected block can be copied and cleared", async ({ lab, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.cell(1, 2).click();
  for (const key of ["Shift+ArrowDown", "Shift+ArrowRight", "Control+c", "Delete"])
    await page.keyboard.press(key);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("x\tx + 2\n2\t2x + 1");
  await lab.expectEntries(grid(page), "0; x + 1; 2x, 1, x");
});

test("resizing loses no entry", async ({ lab, page }) => {
  await lab.button("Smaller").click();
  await lab.expectEntries(grid(page), "0, x; x + 1, 2");
  await lab.button("Larger").click();
  await lab.button("Larger").click();
  await lab.expectEntries(grid(page), "0, x, x + 2, 0; x + 1, 2, 2x + 1, 0; 2x, 1, x, 0; 0, 0, 0, 1");
  await page.getByLabel("Rows", { exact: true }).fill("0");
  await expect(page.getByRole("alert")).toContainText("from 1 to 64");
});

test("undo takes back a cell's typing, a random matrix or an example, and redo repeats it", async ({
  lab,
  page,
}) => {
  await lab.cell(1, 1).click();
  await page.keyboard.type("2x + 2");
  await lab.button("Random").click();
  await expect(lab.cell(1, 1).and(page.locator(":focus"))).toHaveCount(0);
  await lab.settled();
  await lab.example("A singular matrix");
  await lab.button("Undo").first().click();
  await expect(lab.p).toHaveValue("3");
  await page.keyboard.press("Control+z");
  await lab.expectEntries(grid(page), OPENING.replace("0", "2x + 2"));
  await page.keyboard.press("Control+z");
  await lab.expectEntries(grid(page), OPENING);
  await page.keyboard.press("Control+Shift+z");
  await expect(lab.cell(1, 1)).toHaveValue("2x + 2");
});

for (const [text, cause] of [
  ["", /empty/i],
  ["x +* 2", /\*/],
  ["1/(x - x)", /zero|\b0\b/],
  ["9", /\b[89]\b/],
]) {
  test(`the cell "${text}" gets a message, and is never taken as 0`, async ({ lab, page }) => {
    await lab.cell(2, 3).fill(text);
    await expect(page.getByRole("alert")).toContainText("Row 2, column 3");
    await expect(lab.cell(2, 3)).toHaveAccessibleDescription(cause);
    await expect(lab.cell(2, 3)).toHaveValue(text);
    await expect(lab.region("Inverse").getByRole("table")).toHaveCount(0);
    await expect(lab.stepper.getByRole("grid")).toHaveCount(0);
    await lab.expectAccessible();
  });
}

test("the keys reach the far corner of a 64 × 64 grid", async ({ lab, page }) => {
  await lab.setSize(64);
  expect(await grid(page).getByRole("textbox").count()).toBeLessThan(300);
  await lab.cell(1, 1).click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("2");
  await expect(lab.cell(64, 64)).toHaveValue("2");
  await expect(lab.cell(64, 64)).toBeInViewport();
});

test("the grid is filled with a Cauchy matrix once its parameters differ", async ({ lab, page }) => {
  await lab.open();
  await lab.setField(7);
  await lab.button("More").click();
  await page.getByLabel("Fill with").selectOption("cauchy");
  await page.getByLabel("For the rows").fill("1, 2");
  await lab.button("Fill").click();
  await expect(page.getByRole("alert")).toContainText("Row 2 and column 1 both have the parameter 2");
  await lab.expectAccessible();
  await page.getByLabel("For the columns").fill("0, -1");
  await page.keyboard.press("Enter");
  await lab.expectEntries(page.getByRole("grid", { name: "Entries of M" }), "1, 4; 4, 5");
});

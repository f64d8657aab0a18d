import { readFileSync } from "node:fs";
import { expect, Lab, linkTo, PHONE, test } from "./lab.ts";
import { expectCompiles, NEEDS_LATEX } from "./latex.ts";

const GF9 = { p: "3", t: "2", modulus: "x^2 + 2x + 2" };
const GF7 = { p: "7", t: "1", modulus: "" };
const MOD_26 = { ...GF7, m: "26" };

const link = (field: object, practice: object) => linkTo({ tab: "practice", field, slices: { practice } });
const sheet = (...rows: string[]) => {
  const cells = rows.map((row) => row.split(" "));
  return { rows: cells.length, columns: cells[0].length, cells };
};
const feedback = (lab: Lab) => lab.page.locator(".practice-feedback").last();

async function answer(lab: Lab, label: string, text: string) {
  await lab.page.getByRole("textbox", { name: label, exact: true }).fill(text);
  await lab.button("Check").click();
}

async function fill(lab: Lab, grid: string, ...rows: string[]) {
  const cells = lab.page.getByRole("grid", { name: grid });
  for (const [i, row] of sheet(...rows).cells.entries()) {
    for (const [j, entry] of row.entries()) await lab.cell(i + 1, j + 1, cells).fill(entry);
  }
}

const matrixNow = (lab: Lab) =>
  lab.page
    .getByRole("table", { name: "The matrix now" })
    .getByRole("row")
    .evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll("td")].map((cell) => cell.textContent).join(" ")),
    );

test("a product is marked, diagnosed, hinted at and worked", async ({ lab, page }) => {
  await lab.open(link(GF9, { kind: "multiply", level: 2, seed: 1 }));
  await expect(page.locator(".practice-prompt")).toHaveText("Find the product (2x + 1)(x + 1).");
  for (const [text, words] of [
    ["(2x+1)(x+1)", "still has the arithmetic"],
    ["2x^2 + 1", "not reduced by the modulus"],
    ["5x + 3", "not reduced mod 3"],
    ["x + 2", "flipped the sign"],
  ]) {
    await answer(lab, "Your answer", text);
    await expect(feedback(lab)).toContainText(words);
  }
  await answer(lab, "Your answer", "2x +");
  await expect(page.getByRole("alert")).toContainText("missing at the end");

  const hints = page.getByRole("list", { name: "Hints" }).getByRole("listitem");
  for (const [count, name] of ["Hint", "Another hint", "Show the step"].entries()) {
    await lab.button(name).click();
    await expect(hints).toHaveCount(count + 1);
  }
  await expect(hints.last()).toContainText("replace x^2 by x + 1");
  await answer(lab, "Your answer", "-x");
  await expect(feedback(lab)).toHaveText("Correct: that is 2x.");
  await lab.region("Exercise").getByRole("button", { name: "Worked solution" }).click();
  await expect(lab.sentence).toBeVisible();
  await lab.expectAccessible();

  await lab.button("Next exercise").click();
  await expect(page.getByLabel("Number")).toHaveValue("2");
  await expect(page.getByLabel("Your answer")).toHaveValue("");
  await expect(hints).toHaveCount(0);
});

test("the other kinds of answer can be given on a phone", async ({ lab, page }) => {
  test.slow();
  await page.setViewportSize(PHONE);
  await lab.open(link({ ...GF7, p: "101" }, { kind: "euclid", level: 1, seed: 1 }));
  await expect(page.locator(".practice-prompt")).toContainText("the inverse of 21.");
  await page.getByLabel("Row 1, Q").fill("4");
  await answer(lab, "Row 1, T2", "4");
  await expect(feedback(lab)).toContainText("added where you should subtract");
  await expect(page.getByLabel("Row 1, T2")).toHaveAttribute("aria-invalid", "true");
  await lab.expectAccessible();
  await lab.expectNoSidewaysScroll();

  await lab.setField(7);
  await page.getByLabel("Topic").selectOption("matrix");
  await expect(page.getByRole("table", { name: "Entries of M" }).getByRole("cell")).toHaveText([..."6511"]);
  await fill(lab, "Your answer", "1 6", "2 6");
  await lab.button("Check").click();
  await expect(feedback(lab)).toContainText("transposed");
  await fill(lab, "Your answer", "1 -5", "-1 6");
  await lab.button("Check").click();
  await expect(feedback(lab)).toHaveText("Correct.");

  await page.getByLabel("Topic").selectOption("irreducible");
  await expect(page.locator(".practice-prompt")).toContainText("x^2 + 6x + 6");
  await page.getByRole("radio", { name: "Reducible", exact: true }).check();
  await answer(lab, "A factor", "x + 1");
  await expect(feedback(lab)).toContainText("leaves the remainder 1");
  await page.getByRole("radio", { name: "Irreducible" }).check();
  await lab.button("Check").click();
  await expect(feedback(lab)).toContainText("Correct");

  await page.getByLabel("Topic").selectOption("decode");
  await answer(lab, "The word", "star");
  await expect(feedback(lab)).toHaveText("Correct.");
  await lab.expectAccessible();
  await lab.expectNoSidewaysScroll();
});

test("an inverse by the adjugate is marked part by part", async ({ lab, page }) => {
  await lab.open(link(MOD_26, { kind: "adjugate", level: 1, seed: 1 }));
  const entries = await page.getByRole("table", { name: "Entries of M" }).getByRole("cell").allTextContents();
  const [a, b, c, d] = entries.map(Number);
  await fill(lab, "Your adj M", `${d} ${-b}`, `${-c} ${a}`);
  await fill(lab, "Your det M", `${a * d - b * c}`);
  await lab.button("Check").click();
  await expect(feedback(lab)).toContainText("Right so far");
  await fill(lab, "Your M^−1", `${d} ${-b}`, `${-c} ${a}`);
  await lab.button("Check").click();
  await expect(feedback(lab)).toContainText("forgotten to divide by the determinant");
  await lab.expectAccessible();
});

test("free row reduction refuses 2 and 13 modulo 26, and keeps its history in the link", async ({
  lab,
  page,
  browser,
}) => {
  test.slow();
  await lab.open(link(MOD_26, { mode: "reduce", matrix: sheet("4 1", "3 2") }));
  await page.getByLabel("Operation").selectOption("scale");
  for (const factor of ["2", "13"]) {
    await page.getByLabel("Factor").fill(factor);
    await lab.button("Make the move").click();
    await expect(page.getByRole("alert")).toContainText(`${factor} has no inverse modulo 26`);
  }
  await page.getByLabel("Operation").selectOption("subtract");
  await page.getByLabel("Factor").fill("");
  await lab.button("Make the move").click();
  await expect.poll(() => matrixNow(lab)).toEqual(["1 25 1 25", "3 2 0 1"]);

  for (const move of [2, 3, 4]) {
    await lab.button("Suggest a move").click();
    await lab.button("Make the move").click();
    await expect(page.getByRole("heading", { name: `Move ${move}:` })).toBeVisible();
  }
  await expect(feedback(lab)).toContainText("the right half is the inverse");
  expect(await matrixNow(lab)).toEqual(["1 0 16 5", "0 1 15 6"]);
  await lab.expectAccessible();

  const elsewhere = new Lab(await browser.newPage());
  await elsewhere.open(await lab.link());
  await elsewhere.button("Undo the move").click();
  await expect.poll(() => matrixNow(elsewhere)).toEqual(["1 25 1 25", "0 1 15 6"]);
  await elsewhere.page.close();
});

test("a student who does the arithmetic moves on only with the right row", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  const move = { action: "subtract", row: 1, source: 0, factor: "4" };
  await lab.open(link(GF7, { mode: "reduce", matrix: sheet("1 5", "4 1"), arithmetic: "student", move }));
  await fill(lab, "The new row", "0 2 0 1");
  await lab.button("Check and move").click();
  await expect(feedback(lab)).toContainText("forgotten the right half");
  await expect(feedback(lab)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("heading", { name: "At the start" })).toBeVisible();
  await lab.expectAccessible();
  await fill(lab, "The new row", "0 2 -4 1");
  await lab.button("Check and move").click();
  await expect.poll(() => matrixNow(lab)).toEqual(["1 5 1 0", "0 2 3 1"]);
});

test("checking work marks the entry that does not follow", async ({ lab, page }) => {
  await lab.open();
  await lab.tab("Practice");
  await lab.example(/Find the slip An inversion/);
  await expect(lab.region("Your work")).toContainText("Matrix 3 is the first that does not follow");
  await expect(page.locator('main [aria-invalid="true"]')).toHaveCount(1);
  await expect(lab.cell(2, 3, lab.region("Matrix 3"))).toHaveAttribute("aria-invalid", "true");
  await lab.expectAccessible();

  await lab.cell(2, 3, lab.region("Matrix 3")).fill("5");
  await lab.cell(2, 3, lab.region("Matrix 4")).fill("6");
  await expect(lab.region("Your work")).toContainText("not fully reduced yet");
  await lab.button("Add the next matrix").last().click();
  await fill(lab, "Entries of matrix 5", "1 0 2 1");
  await expect(lab.region("Your work")).toContainText("and the last is fully reduced");
});

test("checking work follows the five-step cycle through its shifts", async ({ lab, page }) => {
  await lab.open(link(GF7, { mode: "check", work: [sheet("2 3 1 0", "4 1 0 1")] }));
  await page.getByLabel("Method").selectOption("cycle");
  await lab.button("Add it shifted").click();
  await fill(lab, "Entries of matrix 2", "0 2 1", "5 4 0");
  await expect(lab.region("Matrix 2")).toContainText("added where you should subtract");
  await lab.expectAccessible();
  await fill(lab, "Entries of matrix 2", "2 5 1");
  await lab.button("Add it shifted").last().click();
  await fill(lab, "Entries of matrix 3", "2 1", "6 4");
  await expect(lab.region("Your work")).toContainText("the last is the inverse");
});

test("on a phone the verdict comes into view, in the notation of the question", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  const practice = { kind: "matrix", level: 3, seed: 1, answer: Array(4).fill(Array(4).fill("[1, 2]")) };
  await lab.open(linkTo({ tab: "practice", field: GF9, notation: "vector", slices: { practice } }));
  await lab.button("Check").click();
  await expect(feedback(lab)).toContainText("not [1, 0]");
  await expect(feedback(lab)).toBeInViewport({ ratio: 1 });
  await lab.cell(1, 1).fill("[1]");
  await lab.button("Check").click();
  await expect(page.getByRole("alert")).toContainText("all 2 coefficients");
  await expect(page.getByRole("alert")).toBeInViewport({ ratio: 1 });
});

test("worksheets print as sheets and a separate key, and download as LaTeX", async ({ lab, page }) => {
  test.slow();
  await lab.open(link(GF9, { mode: "worksheets" }));
  await page.getByLabel("Title").fill("<b>50%</b> $x$");
  await page.getByLabel("Seed").fill("77");
  await page.getByLabel("Variants").fill("27");
  await expect(page.getByRole("alert")).toContainText("from 1 to 26");
  await page.getByLabel("Variants").fill("3");
  await lab.expectAccessible();

  const papers = page.getByRole("dialog").getByRole("article");
  await lab.button(/^Sheets/).click();
  await expect(papers.getByRole("heading")).toHaveText(
    [..."ABC"].map((letter) => `<b>50%</b> $x$, variant ${letter}`),
  );
  await expect(papers.last()).toContainText("seed 77");
  await expect(papers.getByText("Answer:")).toHaveCount(0);
  await lab.button("Close").click();

  await lab.button(/^Key/).click();
  await expect(papers.locator(".worked-steps")).toHaveCount(15);
  await page.getByLabel("Key", { exact: true }).selectOption("answers");
  await expect(papers.locator(".worked-steps")).toHaveCount(0);
  await expect(papers.getByText("Answer:")).toHaveCount(15);
  await lab.expectAccessible();
  const download = page.waitForEvent("download");
  await lab.button("Download LaTeX").click();
  const latex = readFileSync(await (await download).path(), "utf8");
  expect(latex.match(/\\begin\{question\}/g)).toHaveLength(15);
});

test("the LaTeX of worksheets and their key compiles", NEEDS_LATEX, async ({ lab, page }, info) => {
  await lab.open(link(GF9, { mode: "worksheets" }));
  for (const topic of await page.getByRole("group", { name: "Topics" }).getByRole("checkbox").all())
    await topic.check();
  await page.getByLabel("Title").fill("50% & $x_1$ \\input{x}");
  for (const paper of ["Sheets", "Key"]) {
    await lab.button(new RegExp(`^${paper}`)).click();
    await expect(page.getByRole("dialog").getByRole("article").first()).toBeVisible();
    await lab.settled();
    await expectCompiles(lab, info.outputPath(`${paper}.tex`));
    await lab.button("Close").click();
  }
});

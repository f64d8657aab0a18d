import { expect, linkTo, PHONE, test } from "./lab.ts";

const answer = (page) => page.getByRole("status", { name: "Answer" });
const expression = (page) => page.getByLabel("Expression", { exact: true });
const table = (lab, name = "This step") => lab.stepper.getByRole("grid", { name, exact: true }).first();

async function choose(lab, method: string) {
  await lab.region("Operation counts").getByRole("button", { name: method }).click();
  await lab.settled();
}

test.beforeEach(async ({ lab }) => {
  await lab.open();
  await lab.tab("Calculator");
});

test("an expression shows its value and its working", async ({ lab, page }) => {
  await expression(page).fill("(x + 1)^2 / x");
  await expect(answer(page)).toHaveText("= 2x + 1");
  await lab.settled();
  await lab.goToStep(1);
  await expect(lab.working).toContainText("replace x^2 by x + 1");
  await lab.expectAccessible();

  await lab.goToStep(2);
  await lab.button("Open this inverse").click();
  await page.locator(":popover-open").getByRole("button", { name: "Minors" }).click();
  await expect(answer(page)).toHaveText("a^−1 = x + 2");
  await expect(lab.stepper.getByLabel("Method")).toHaveValue("minors");
});

test("a message raises the exponents of its mathematics, but not of what is to be typed", async ({
  lab,
  page,
}) => {
  const message = lab.region("Calculator").getByRole("alert");
  await expression(page).fill("1/0");
  await expect(message.locator("sup")).toHaveText("^2");
  await expression(page).fill("x3");
  await expect(message).toContainText("For a power, write x^3.");
  await expect(message.locator("sup")).toHaveCount(0);
});

test("a mistake stands beside its box, and leaves no stale answer", async ({ lab, page }) => {
  await expression(page).fill("1/(x - x)");
  await expect(lab.region("Calculator").getByRole("alert")).toContainText("divides by zero");
  await expect(answer(page)).toHaveCount(0);
  await expression(page).press("Enter");
  await expect(lab.region("History").getByRole("listitem")).toHaveCount(0);

  await lab.button("Inverse").click();
  await page.getByLabel("Element a").fill("3x");
  await expect(lab.region("Calculator").getByRole("alert")).toContainText("This is 0, which has no inverse");
  await expect(lab.stepper.getByRole("slider")).toHaveCount(0);
});

test("the history keeps each expression with its field, over a reload", async ({ lab, page }) => {
  await lab.showAs("Polynomial");
  await expression(page).fill("x^(10^30 + 2)");
  await expression(page).press("Enter");
  const entries = lab.region("History").getByRole("listitem");
  await expect(entries).toHaveText(["x^(10^30 + 2)= x + 1"]);
  await lab.setField(7);
  await expression(page).fill("3^-1");
  await expression(page).press("Enter");
  await expect(entries).toHaveText(["3^-1= 5", /= x \+ 1in GF\(3\^2\)/]);

  await page.reload();
  await entries.last().getByRole("button").click();
  await expect(lab.p).toHaveValue("3");
  await expect(answer(page)).toHaveText("= x + 1");
});

test("Euclid's table fills row by row, beside the counts of all four methods", async ({ lab, page }) => {
  await lab.example("Euclid on integers");
  await lab.goToStep(3);
  await expect(lab.stepCell(2, 1)).toHaveText("3");
  await expect(lab.stepCell(2, 6)).toHaveText("−3");
  await lab.goToStep(13);
  await expect(lab.stepCell(5, 6)).toHaveText("355");
  await expect(answer(page)).toHaveText("a^−1 = 355");

  const counts = lab.region("Operation counts").getByRole("row");
  await expect(counts.nth(1).getByRole("cell")).toHaveText(["9", "11", "4"]);
  await expect(counts.nth(2).getByRole("cell")).toHaveText(["0", "355", "0"]);
  await lab.expectAccessible();
});

test("each method plays to the same inverse, on a phone", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await lab.example("Kubitsky's minors");
  await lab.goToStep(3);
  await lab.expectEntries(table(lab, "P"), "1, 0, 0; 1, 1, 0; 0, 1, 1; 0, 0, 1");
  for (const method of ["Minors", "Power", "Search", "Euclid"]) {
    await choose(lab, method);
    await lab.goToStep(Number(await lab.stepper.getByRole("slider").getAttribute("max")));
    await expect(lab.sentence).toContainText("^−1 = x^2 + 1.");
    await lab.expectNoSidewaysScroll();
  }
  await lab.expectAccessible();
});

test("a product and a quotient come from the matrix A", async ({ lab, page }) => {
  await lab.example("An AES product");
  await lab.goToStep(6);
  await expect(lab.sentence).toContainText("a·b = 0xc1");
  await lab.button("Quotient").click();
  await page.getByLabel("Element c").fill("0xc1");
  await expect(answer(page)).toHaveText("c/a = 0x83");
  await lab.settled();
  await lab.goToStep(15);
  await expect(lab.sentence).toContainText("c/a = 0x83");
});

test("at degree 250 the matrices are pictures, and a search is refused", async ({ lab }) => {
  await lab.example("Kościelny's powers");
  await lab.goToStep(1);
  await expect(lab.stepper.getByRole("img", { name: "MM, 250 × 499" })).toBeVisible();
  await lab.expectAccessible();
  await choose(lab, "Search");
  await expect(lab.stepper.getByRole("alert")).toContainText("too large to search");
  await expect(lab.stepper.getByRole("alert")).toContainText("Use Euclid's algorithm");
});

test("modulo m it offers what needs no field", async ({ lab, page }) => {
  await lab.open(
    linkTo({
      tab: "calculator",
      field: { p: "3", t: "2", modulus: "", m: "26" },
      slices: { calculator: { view: "inverse", a: "7", method: "power" } },
    }),
  );
  await expect(answer(page)).toHaveText("a^−1 = 15");
  await expect(lab.sentence).toContainText("Start with A = (1, 0, 26)");
  await expect(lab.button("Product")).toHaveCount(0);
  await page.getByLabel("Element a").fill("12");
  await expect(lab.stepper.getByRole("alert")).toContainText("its gcd with the modulus is 2");
});

test("a logarithm is found by both methods, or is said not to exist", async ({ lab, page }) => {
  await lab.example("A logarithm by baby steps");
  await expect(answer(page)).toContainText("= 309");
  for (const label of ["Baby-step giant-step", "Pohlig–Hellman"]) {
    await lab.stepper.getByLabel("Method", { exact: true }).selectOption({ label });
    await lab.settled();
    await lab.goToStep(Number(await lab.stepper.getByRole("slider").getAttribute("max")));
    await expect(lab.sentence).toContainText("309.");
  }
  await page.getByLabel("Element g").fill("-1");
  await expect(lab.region("Calculator").getByRole("alert")).toContainText("the base has order 2");
  await lab.button(/^More: /).click();
  await page.locator(":popover-open").getByRole("button", { name: "Square roots" }).click();
  await expect(lab.region("Calculator")).toContainText("It has no square root");
  await lab.expectAccessible();
});

test("changing the modulus offers to carry the matrix over", async ({ lab }) => {
  await lab.tab("Matrix");
  await lab.setField(2, 8, "0x11b");
  await lab.setMatrix("x, 1; 0, x^2");
  await lab.typeModulus("0x11d");
  await lab.button("Carry the matrix over").click();
  await expect(lab.region("Matrix")).toContainText("the old x is now x + 1");
  await lab.expectEntries(lab.page.getByRole("grid").first(), "x + 1, 1; 0, x^2 + 1");
});

import { readFileSync } from "node:fs";
import { expect, PHONE, test } from "./lab.ts";

test.beforeEach(({ lab }) => lab.open());

const answer = (lab, name) => lab.page.getByRole("table", { name: `Entries of the ${name}` });

async function choose(lab, label, value) {
  await lab.page.getByLabel(label, { exact: true }).selectOption(value);
  await lab.settled();
}

async function goToEnd(lab) {
  await lab.goToStep(Number(await lab.stepper.getByRole("slider").getAttribute("max")));
}

test("a system gives a solution and a null vector, or the row that contradicts", async ({ lab }) => {
  await lab.example("many solutions");
  await lab.expectEntries(answer(lab, "solution"), "2; 2; 0");
  await lab.expectEntries(answer(lab, "null space"), "6, 6, 1");
  await goToEnd(lab);
  await expect(lab.sentence).toContainText("X_3 is free");
  await lab.expectAccessible();

  await lab.example("no solution");
  await expect(lab.region("Solution")).toContainText("cannot hold together with those before it");
  await expect(answer(lab, "solution")).toHaveCount(0);
  await goToEnd(lab);
  await expect(lab.stepCell(3, 4)).toHaveAttribute("data-role", "blocked");
});

test("each of several right-hand sides gets its own verdict", async ({ lab }) => {
  await lab.example("many solutions");
  const right = lab.region("Right side");
  await right.getByRole("button", { name: "Larger" }).click();
  await lab.cell(1, 2, right).fill("1");
  await expect(lab.region("Solution")).toContainText("no solution for right-hand side 2");
  await lab.expectEntries(answer(lab, "solution"), "2; 2; 0");
});

test("a right-hand side of the wrong size is refused beside it, with the ways out", async ({ lab }) => {
  await lab.example("many solutions");
  const right = lab.region("Right side");
  await lab.cell(1, 1, right).focus();
  await lab.paste("6\t0\t0");
  await lab.button("Keep only the pasted ones").click();
  await expect(right.getByRole("alert")).toContainText("has 3 rows, one for each equation");
  await expect(lab.stepper).toContainText("once the size of B fits M");
  await lab.expectAccessible();
  await lab.button("Transpose it").click();
  await lab.expectEntries(right.getByRole("grid"), "6; 0; 0");
  await lab.setSize(2, 3);
  await lab.button("Make it 2 × 1").click();
  await expect(lab.region("Solution")).toContainText("there is no solution");
});

test("the reduced form, null space, determinant and product each have their steps", async ({ lab }) => {
  await lab.example("many solutions");
  await choose(lab, "Task", "rref");
  await lab.expectEntries(answer(lab, "reduced form"), "1, 0, 1; 0, 1, 1; 0, 0, 0");
  await goToEnd(lab);
  await expect(lab.sentence).toContainText("rank of M is 2");

  await choose(lab, "Task", "null-space");
  await lab.expectEntries(answer(lab, "null space"), "6, 6, 1");

  await choose(lab, "Task", "determinant");
  await lab.setMatrix("0, 2; 3, 4");
  await expect(lab.region("Determinant")).toContainText("det M = 1");
  await goToEnd(lab);
  await expect(lab.working).toContainText("det M = −3·2");

  await choose(lab, "Task", "product");
  await lab.expectEntries(lab.region("Factor").getByRole("grid"), "1, 1; 1, 0");
  await lab.expectEntries(answer(lab, "product"), "2, 0; 0, 3");
  await lab.goToStep(3);
  await expect(lab.working).toContainText("c_21 = 3·1 + 4·1");
  await lab.expectAccessible();
});

test("Freyre's examples are the paper's, and their steps end in its answers", async ({ lab }) => {
  test.slow();
  const cases = JSON.parse(readFileSync(new URL("../vectors/freyre.json", import.meta.url), "utf8"));
  const written = (rows) => rows.map((row) => row.join(", ")).join("; ");
  for (const [index, { levels, x }] of cases.entries()) {
    await lab.example(`Freyre's example ${index + 1}`);
    await choose(lab, "Task", "solve-left");
    // The last level's Split: level 1 takes three steps, and each other one four.
    await lab.goToStep(4 * (levels.length - 1));
    await lab.expectEntries(lab.stepper, written(levels));
    await goToEnd(lab);
    await lab.expectEntries(lab.stepper, written([x]));
  }
});

test("Freyre's polynomials can be replaced, and a bad one is refused beside its box", async ({
  lab,
  page,
}) => {
  await choose(lab, "Method", "freyre");
  await lab.button("Choose the polynomials").click();
  const [box, panel] = [page.getByLabel("Polynomial of level 2"), page.locator(":popover-open")];
  await box.fill("z^2 + 1");
  await expect(panel.getByRole("alert")).toContainText("reducible over GF(3^2)");
  await lab.expectAccessible();
  await box.fill("z + 1");
  await expect(panel.getByRole("alert")).toContainText("needs degree 2");
  await box.fill("z^2 + x");
  await page.keyboard.press("Escape");
  await lab.goToStep(5);
  await expect(lab.sentence).toContainText("g_2 = z^2 + x");
  await lab.expectAccessible();
  await goToEnd(lab);
  await lab.expectEntries(lab.stepper, "x + 2, 2x + 1, 2x; 2, 2x + 1, 2; 2x + 1, x, x + 1");
});

test("Freyre's method names the level at which a singular matrix fails", async ({ lab }) => {
  await lab.example("A singular matrix");
  await choose(lab, "Method", "freyre");
  await goToEnd(lab);
  await expect(lab.sentence).toContainText("Level 2 fails");
});

test("modulo 26 Euclid's steps reach a pivot, and a bad determinant is the reason for none", async ({
  lab,
}) => {
  await lab.example("No unit to pivot on");
  await lab.expectEntries(answer(lab, "inverse"), "7, 19; 13, 14");
  for (const method of ["cycle", "gauss-jordan"]) {
    await choose(lab, "Method", method);
    await lab.goToStep(1);
    await expect(lab.sentence).toContainText("Euclid");
    await lab.expectEntries(lab.stepper, "2, 1, 1, 0; 1, 21, 20, 1");
  }
  await lab.setMatrix("2, 4; 1, 3");
  await expect(lab.region("Inverse")).toContainText("determinant, 2, shares the factor 2 with 26");
});

test("modulo 26 what needs a field is not offered, or is refused with the reason", async ({ lab, page }) => {
  await lab.example("No unit to pivot on");
  await expect(page.getByRole("option", { name: /Freyre|Eigenvalues|rank/ })).toHaveCount(0);
  await expect(page.getByRole("option", { name: /null space/ })).toHaveCount(1);
  await lab.example("many solutions");
  await choose(lab, "Task", "rref");
  await lab.button(/^GF\(/).click();
  await lab.button(/^The integers modulo/).click();
  await page.getByLabel("Integers modulo m").fill("26");
  await expect(lab.region("Reduced form").getByRole("alert")).toContainText("26 is not prime");
});

test("a pivot's inverse opens in the Calculator", async ({ lab, page }) => {
  await lab.goToStep(2);
  await lab.button("Open this inverse").click();
  await page
    .locator(":popover-open")
    .getByRole("button", { name: /Euclid/ })
    .click();
  await expect(page.getByRole("navigation").getByRole("button", { name: "Calculator" })).toHaveAttribute(
    "aria-current",
    "page",
  );
  await expect(page.getByRole("main").getByRole("textbox").first()).toHaveValue("x + 1");
});

test("every task fits a phone", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  for (const task of ["solve", "solve-left", "rref", "determinant", "null-space", "product"]) {
    await choose(lab, "Task", task);
    await goToEnd(lab);
    await lab.expectNoSidewaysScroll();
  }
});

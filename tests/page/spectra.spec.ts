import { expect, test } from "./lab.ts";

const goToEnd = async (lab) => lab.page.getByRole("slider", { name: "Step" }).press("End");
const answer = (lab, name) => lab.page.getByRole("table", { name: `Entries of the ${name}` });

test.beforeEach(({ lab }) => lab.open());

test("a Hill key is inverted by its adjugate", async ({ lab }) => {
  await lab.example("A Hill key by its adjugate");
  await expect(lab.sentence).toContainText("adjugate");
  await goToEnd(lab);
  await expect(lab.sentence).toContainText("Multiply every entry of the adjugate by 3");
  await lab.expectEntries(answer(lab, "inverse"), "15, 17; 20, 9");
});

test("a determinant is expanded along the chosen column", async ({ lab, page }) => {
  await lab.example("A determinant by cofactors");
  await page.getByLabel("Along").selectOption({ label: "Column 2" });
  await expect(lab.sentence).toContainText("Expand along column 2");
  await goToEnd(lab);
  await expect(lab.sentence).toContainText("M = 6.");
});

test("a system modulo 26 with no unit for a pivot is solved to its last step", async ({ lab }) => {
  await lab.example("A system modulo 26");
  await goToEnd(lab);
  await expect(lab.sentence).toContainText("There are 2 solutions");
  await lab.expectEntries(answer(lab, "solution"), "1; 1");
});

test("eigenvalues give P and D, or the field that holds them", async ({ lab }) => {
  await lab.example("Eigenvalues and eigenvectors");
  await lab.expectEntries(answer(lab, "eigenvalues"), "1, 0, 0; 0, 1, 0; 0, 0, 4");
  await lab.expectAccessible();
  await lab.example("Eigenvalues in an extension");
  await expect(lab.region("Eigenvalues")).toContainText("GF(3^2)");
});

test("a power follows its exponent, whose mistake stands beside it", async ({ lab, page }) => {
  await lab.example("Fibonacci");
  await lab.expectEntries(answer(lab, "power"), "74, 31; 31, 43");
  await page.getByLabel("Exponent").fill("1/2");
  await expect(lab.region("Matrix")).toContainText("1/2 is not a whole number");
  await page.getByLabel("Exponent").fill("-1");
  await lab.expectEntries(answer(lab, "power"), "0, 1; 1, 100");
});

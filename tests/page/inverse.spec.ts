import { expect, test } from "./lab.ts";

test.beforeEach(({ lab }) => lab.open());

const inverse = (page) => page.getByRole("table", { name: "Entries of the inverse" });

test("it gives the inverse, determinant and rank, and multiplies the product out", async ({ lab, page }) => {
  await lab.setField(7);
  await lab.setMatrix("1, 2; 3, 4");
  await lab.expectEntries(inverse(page), "5, 1; 5, 3");
  await expect(lab.region("Inverse")).toContainText("Determinant 5, rank 2");
  await lab.region("Inverse").getByRole("button", { name: /= I/ }).click();
  await lab.expectEntries(page.getByRole("table", { name: /product/ }), "1, 0; 0, 1");
});

test("AES MixColumns has the inverse with first row 0e 0b 0d 09", async ({ lab, page }) => {
  await lab.example("AES MixColumns");
  expect(await lab.entries(inverse(page))).toMatch(/^0x0e, 0x0b, 0x0d, 0x09;/);
});

test("a singular matrix steps up to the missing pivot, and gives its rank and a zero combination", async ({
  lab,
  page,
}) => {
  await lab.example("A singular matrix");
  await expect(lab.region("Inverse")).toContainText("rank 1");
  // Row 2 is 4 times row 1, so these are the multiples of 3·R₁ + R₂.
  await expect(lab.region("Inverse")).toContainText(/(3.?R_1 \+ R_2|R_1 \+ 5.?R_2) = 0/);
  await page.keyboard.press("End");
  await expect(lab.stepper.getByRole("heading")).toHaveText("Cycle 2 of 2");
  await expect(lab.sentence).toContainText("singular");
  await expect(lab.stepCell(1, 1)).toHaveAttribute("data-role", "blocked");
  await lab.expectAccessible();
});

test("the example that needs a swap has one", async ({ lab }) => {
  await lab.example("forces a swap");
  await lab.goToStep(6);
  await expect(lab.sentence).toContainText("swap rows");
});

test("a matrix that is not square is refused, with the way out", async ({ lab, page }) => {
  await lab.setSize(3, 2);
  await expect(lab.region("Matrix").getByRole("alert")).toContainText("square");
  await expect(inverse(page)).toHaveCount(0);
  await lab.button("Make it 3 × 3").click();
  await lab.expectEntries(inverse(page), "x + 2, 2x + 1, 2x; 2, 2x + 1, 2; 2x + 1, x, x + 1");
});

test("the answer can be hidden, in its card and in the last step", async ({ lab, page }) => {
  await lab.button("Hide the answer").click();
  await expect(inverse(page)).toHaveCount(0);
  await lab.goToStep(16);
  await lab.expectEntries(lab.stepper, "?, ?, ?; ?, ?, ?; ?, ?, ?");
  await lab.button("Reveal").click();
  await lab.expectEntries(lab.stepper, "x + 2, ?, ?; ?, ?, ?; ?, ?, ?");
  await lab.button("Show the answer").click();
  await expect(inverse(page)).toBeVisible();
});

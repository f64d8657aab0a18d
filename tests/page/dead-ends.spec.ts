import { expect, SIDEWAYS, test } from "./lab.ts";

test.beforeEach(({ lab }) => lab.open());

test("no tab's untouched sample turns red in another field, and a touched one stays", async ({
  lab,
  page,
}) => {
  for (const [p, t] of [
    [7, 1],
    [2, 1],
    [2, 8],
    [5, 3],
  ]) {
    await lab.setField(p, t);
    for (const title of ["Polynomials", "Calculator", "Matrix"]) {
      await lab.tab(title);
      await expect(page.locator('[aria-invalid="true"], .problem'), `${title} in ${p}^${t}`).toHaveCount(0);
    }
    await expect(lab.region("Inverse")).toContainText("rank 3");
  }
  await lab.cell(1, 1).fill("1");
  await lab.setField(7);
  await expect(lab.cell(1, 2)).toHaveValue("x");
});

test("a composite p offers to work modulo it", async ({ lab, page }) => {
  await lab.p.fill("3120");
  await lab.button("Work modulo 3120").click();
  await expect(page.getByLabel("Integers modulo m")).toHaveValue("3120");
  await expect(lab.region("Inverse")).toContainText("a unit");
});

test("after Ctrl+A, typing stays in the cell that was clicked", async ({ lab, page }) => {
  await lab.cell(2, 3).click();
  await page.keyboard.press("Control+a");
  await page.keyboard.type("2x");
  await expect(lab.cell(2, 3)).toHaveValue("2x");
  await expect(lab.cell(1, 1)).toHaveValue("0");
});

test("a new matrix starts at step 0, and one edited cell does not", async ({ lab }) => {
  await lab.goToStep(3);
  await lab.cell(1, 1).fill("1");
  await lab.expectStep(3);
  const replacements = [
    () => lab.button("Random").click(),
    () => lab.button("Larger").click(),
    () =>
      lab
        .cell(1, 1)
        .focus()
        .then(() => lab.paste("1\t2\n2\t0")),
  ];
  for (const replace of replacements) {
    await lab.goToStep(1);
    await replace();
    await lab.expectStep(0);
  }
});

test("the browser's own Print gives the worked solution", async ({ page }) => {
  // The solution is fetched ahead, and a print takes what there is at that moment.
  const printed = () => {
    dispatchEvent(new Event("beforeprint"));
    return document.querySelector(".paper")?.textContent;
  };
  await expect.poll(() => page.evaluate(printed)).toContain("Cycle 3 of 3");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".paper")).toBeVisible();
  await expect(page.locator("main")).toBeHidden();
});

test("Help gives the input rules and the keys, and the keys scroll it", async ({ lab, page }) => {
  await page.setViewportSize(SIDEWAYS);
  await lab.button("Help").click();
  await expect(page.getByText("a number alone is a code")).toBeVisible();
  await lab.expectAccessible();
  await page.keyboard.press("End");
  await expect(page.getByText("Undo and Redo")).toBeInViewport();
  await lab.expectStep(0);
});

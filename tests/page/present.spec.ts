import { expect, test } from "./lab.ts";

test.beforeEach(({ lab }) => lab.open());

test("P fills the screen with the field, the step and its sentence, and a clicker drives it", async ({
  lab,
  page,
}) => {
  await page.keyboard.press("p");
  await expect(lab.region("Matrix")).toBeHidden();
  expect(await lab.stepper.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await expect(lab.stepper).toContainText("GF(3^2) modulo x^2 + 2x + 2");
  await page.keyboard.press("PageDown");
  await page.keyboard.press("PageDown");
  await page.keyboard.press("PageUp");
  await expect(lab.sentence).toContainText("swap rows");
  await lab.expectAccessible();
  await page.keyboard.press("Escape");
  await expect(lab.region("Matrix")).toBeVisible();
  await lab.expectStep(1);
});

for (const [width, height, leastFont] of [
  [1920, 1080, 32],
  [1024, 768, 18],
]) {
  test(`a 4 × 4 inversion is large and unclipped at ${width} × ${height}`, async ({ lab, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.setViewportSize({ width, height });
    await lab.setMatrix("x + 1, 2x + 2, 1, x; 2x + 1, 2, x + 2, 1; x, 1, 2x + 2, 2; 1, x + 2, 0, 2x + 1");
    await expect(lab.region("Inverse")).toContainText("rank 4");
    await lab.button("Present").click();
    for (let step = 0; step <= 21; step++) {
      await lab.goToStep(step);
      const font = await lab
        .stepCell(1, 1)
        .evaluate((cell) => Number.parseFloat(getComputedStyle(cell).fontSize));
      expect(font).toBeGreaterThanOrEqual(leastFont);
      const clipped = await page
        .locator(".stepper, .step-stage, .step-table, .step-working, .step-note > span")
        .evaluateAll((boxes) =>
          boxes
            .filter((box) => box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)
            .map((box) => box.className || "note"),
        );
      expect(clipped, `step ${step}`).toEqual([]);
    }
  });
}

test("Ask the class covers the entries that a step changes, and reveals them one at a time", async ({
  lab,
  page,
}) => {
  await lab.goToStep(7);
  await lab.button("Present").click();
  await lab.button("Ask the class").click();
  await lab.button("Reveal all").click();
  await page.keyboard.press("PageDown");
  const pivotRow = "1, 2x + 2, x + 2, 0, 0";
  await lab.expectEntries(lab.stepper, `${pivotRow}; 2x + 2, ?, ?, x + 2, 1; x + 1, ?, ?, 2x + 2, 0`);
  await expect(lab.working.locator("dt")).toHaveCount(0);
  await lab.expectAccessible();

  await page.keyboard.press("PageDown");
  await lab.expectEntries(lab.stepper, `${pivotRow}; 2x + 2, 2x + 2, ?, x + 2, 1; x + 1, ?, ?, 2x + 2, 0`);
  await expect(lab.working).toContainText("m_33");
  await lab.stepCell(3, 3).click();
  await lab.expectEntries(lab.stepper, `${pivotRow}; 2x + 2, 2x + 2, ?, x + 2, 1; x + 1, ?, 2x, 2x + 2, 0`);
  for (let press = 0; press < 3; press++) await page.keyboard.press("PageDown");
  await lab.expectStep(9);
});

test("from a file, the QR code warns that phones cannot open it, and takes a hosted address", async ({
  lab,
  page,
}) => {
  await lab.button("Present").click();
  await lab.button("QR code").click();
  const code = page.getByRole("img", { name: "QR code" }).locator("path");
  const address = page.getByLabel(/hosted copy/);
  const before = await code.getAttribute("d");
  await expect(page.getByText("phones cannot open that link")).toBeVisible();

  await address.fill("javascript:alert(1)");
  await expect(page.getByRole("alert")).toContainText("https://");
  await address.fill("https://example.edu/lab/#old");
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(
    /^https:\/\/example\.edu\/lab\/#v1\.[\w-]+$/,
  );
  await expect(code).not.toHaveAttribute("d", before);
  await lab.expectAccessible();
});

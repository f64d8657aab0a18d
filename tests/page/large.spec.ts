import { readFile } from "node:fs/promises";
import { expect, PHONE, test } from "./lab.ts";

const N = 100;
const csv = (entry: (i: number, j: number) => number) =>
  Array.from({ length: N }, (_, i) => Array.from({ length: N }, (_, j) => entry(i, j)).join(",")).join("\n");
/** Its inverse has (−1)^(j−i) on and above the diagonal. */
const BIDIAGONAL = csv((i, j) => Number(j === i || j === i + 1));

async function openFile(lab, text: string) {
  await lab.button("Paste or open").click();
  const file = { name: "band.csv", mimeType: "text/csv", buffer: Buffer.from(text) };
  await lab.page.getByRole("dialog").locator("input[type=file]").setInputFiles(file);
  await lab.button("Use this matrix").click();
}

async function generate(lab, size: number) {
  await lab.page.getByLabel("Size").fill(String(size));
  await lab.button("Generate").click();
}

const chosen = (pane) => pane.locator("[data-chosen]");

test("an opened matrix is inverted, checked, explored and downloaded", async ({ lab, page }) => {
  await lab.open();
  await lab.setField(251);
  await openFile(lab, BIDIAGONAL);
  await expect(lab.region("Time and check")).toContainText(/Inverted in .*Checked with 10 random vectors/);

  const inverse = lab.region("The inverse");
  await inverse.getByLabel("row", { exact: true }).fill("61");
  await inverse.getByLabel("column", { exact: true }).fill("100");
  await expect(chosen(inverse)).toHaveText("250");
  expect(await inverse.getByRole("cell").count()).toBeLessThan(300);
  const opacities = await inverse.getByRole("img").evaluate((canvas: HTMLCanvasElement) => {
    const opacity = (x: number, y: number) => canvas.getContext("2d").getImageData(x, y, 1, 1).data[3];
    return [opacity(90, 10), opacity(10, 90)];
  });
  expect(opacities).toEqual([255, 0]);
  await lab.expectAccessible();

  await lab.button("Copy as, or download: inverse").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    lab.button("Download as CSV").click(),
  ]);
  const saved = (await readFile(await download.path(), "utf8")).replaceAll("\r", "").trim();
  expect(saved).toBe(csv((i, j) => (j < i ? 0 : (j - i) % 2 ? 250 : 1)));

  await lab.setField(7);
  await inverse.getByLabel("column", { exact: true }).fill("2");
  await expect(chosen(inverse)).toHaveText("6");

  await page.reload();
  await expect(lab.region("Large matrix")).toContainText("band.csv is no longer here");
  await lab.button("Back to the grid").click();
  await expect(lab.cell(1, 2)).toHaveValue("x");
});

test("a singular matrix states its rank, on a phone above its picture", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await lab.open();
  await lab.setField(251);
  await openFile(
    lab,
    csv((i, j) => i + j),
  );
  await expect(lab.region("The inverse").getByRole("alert")).toContainText("its rank is 2, not 100");
  await expect(lab.region("The inverse").getByRole("alert")).toBeInViewport();
  await expect(lab.region("Time and check")).toHaveCount(0);
});

test("long work shows its progress and can be cancelled, and a seed survives a reload", async ({
  lab,
  page,
}) => {
  await page.setViewportSize(PHONE);
  await lab.open();
  await lab.setField("2^61-1");
  await lab.button("More").click();
  await lab.button("Large matrix").click();
  await generate(lab, 4000);
  const matrix = lab.region("The matrix");
  await expect.poll(() => matrix.getByRole("progressbar").evaluate((bar) => bar.position)).toBeGreaterThan(0);
  await matrix.getByRole("button", { name: "Cancel" }).click();
  await expect(matrix.getByRole("alert")).toContainText("Cancelled");

  await generate(lab, 70);
  await expect(lab.region("Time and check")).toContainText("Checked with 2 random vectors");
  await expect(chosen(matrix)).toHaveText(/\d{12}/);
  const corner = await chosen(matrix).textContent();
  await lab.expectNoSidewaysScroll();
  await lab.expectAccessible();
  await page.reload();
  await expect(chosen(matrix)).toHaveText(corner);
});

import { readFile } from "node:fs/promises";
import { expect, type Lab, linkTo, PHONE, test } from "./lab.ts";
import { layoutFaults } from "./layout-faults.ts";

const N = 100;
const csv = (entry: (i: number, j: number) => number, rows = N, columns = N) =>
  Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => entry(i, j)).join(","),
  ).join("\n");
const band = (i: number, j: number) => Number(j === i || j === i + 1);
const sign = (k: number) => (k % 2 ? 250 : 1);
/** Its inverse has (−1)^(j−i) on and above the diagonal. */
const BIDIAGONAL = csv(band);

test.beforeEach(async ({ lab }) => {
  await lab.open();
  await lab.setField(251);
});

async function openFile(lab: Lab, text: string, button = "Paste or open") {
  await lab.button(button).click();
  const file = { name: "band.csv", mimeType: "text/csv", buffer: Buffer.from(text) };
  await lab.page.getByRole("dialog").locator("input[type=file]").setInputFiles(file);
  await lab.button("Use this matrix").click();
  await lab.settled();
}

async function downloaded(lab: Lab, name: string) {
  await lab.settled();
  await lab.button(`Copy as, or download: ${name}`).click();
  const [download] = await Promise.all([
    lab.page.waitForEvent("download"),
    lab.button("Download as CSV").click(),
  ]);
  return (await readFile(await download.path(), "utf8")).replaceAll("\r", "").trim();
}

async function generate(lab: Lab, size: number) {
  await lab.page.getByLabel("Size").fill(String(size));
  await lab.button("Generate").click();
}

const choose = (lab: Lab, task: string) => lab.page.getByLabel("Task").selectOption(task);
const chosen = (pane) => pane.locator("[data-chosen]");

test("an opened matrix is inverted, checked, explored and downloaded", async ({ lab }) => {
  await openFile(lab, BIDIAGONAL);
  const inverse = lab.region("Inverse");
  await expect(inverse).toContainText(/Determinant 1.*Rank 100.*Worked out in .*= I/);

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
  expect(await downloaded(lab, "inverse")).toBe(csv((i, j) => (j < i ? 0 : sign(j - i))));

  await lab.button("Use as M: inverse").click();
  await expect(lab.region("Matrix")).toContainText("The inverse");
  expect(await downloaded(lab, "inverse")).toBe(BIDIAGONAL);
  await lab.button("Undo").click();

  await lab.setField(7);
  await inverse.getByLabel("column", { exact: true }).fill("62");
  await expect(chosen(inverse)).toHaveText("6");
  await lab.button("Back to the grid").click();
  await expect(lab.stepper).toContainText("Step 0");
});

test("a wide matrix has a rank and a null space, and is offered them in place of an inverse", async ({
  lab,
}) => {
  await openFile(lab, csv(band, N - 1));
  await expect(lab.region("Matrix").getByRole("alert")).toContainText("square");
  await lab.button("Find the null space").click();
  await expect(lab.region("Null space")).toContainText("Rank 99");
  expect(await downloaded(lab, "null space")).toBe(csv((_, j) => sign(j + 1), 1));
  await choose(lab, "rref");
  expect(await downloaded(lab, "reduced form")).toBe(
    csv((i, j) => (j === N - 1 ? sign(i) : Number(i === j)), N - 1),
  );
});

test("a large system takes its right side typed or opened, on either side, and a reload keeps both", async ({
  lab,
  page,
}) => {
  await openFile(lab, BIDIAGONAL);
  await choose(lab, "solve");
  // Each unknown and the next add up to 1, except that the first two add up to 5.
  await lab.cell(1, 1).fill("5");
  expect(await downloaded(lab, "solution")).toBe(csv((i) => (i === 0 ? 4 : i % 2), N, 1));

  await openFile(
    lab,
    csv((_, j) => Number(j === N - 1), 1),
    "Paste or open B",
  );
  await expect(lab.region("Right side").getByRole("alert")).toContainText("100 rows");
  await lab.button("Transpose it").click();
  expect(await downloaded(lab, "solution")).toBe(csv((i) => sign(i + 1), N, 1));

  await choose(lab, "solve-left");
  await openFile(lab, BIDIAGONAL, "Paste or open Y");
  await expect(lab.region("Right side")).toContainText("is stored in this browser");
  await page.reload();
  expect(await downloaded(lab, "solution")).toBe(csv((i, j) => Number(i === j)));
  await choose(lab, "determinant");
  await expect(lab.region("Determinant")).toContainText("det M = 1");
});

test("a product of large matrices fits every screen, and can be hidden", async ({ lab, page }) => {
  await openFile(lab, BIDIAGONAL);
  await choose(lab, "product");
  await openFile(lab, BIDIAGONAL, "Paste or open B");
  expect(await downloaded(lab, "product")).toBe(csv((i, j) => [1, 2, 1][j - i] ?? 0));
  for (const width of [1366, 1024, 375]) {
    await page.setViewportSize({ width, height: 768 });
    await lab.settled();
    expect(await page.evaluate(layoutFaults)).toEqual([]);
  }
  await lab.button("Hide the answer").click();
  await expect(lab.region("Product").getByRole("img")).toHaveCount(0);
});

test("a singular matrix states its rank, on a phone above its picture", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await openFile(
    lab,
    csv((i, j) => i + j),
  );
  await expect(lab.region("Inverse")).toContainText(/singular.*rank 2/);
  await expect(lab.region("Inverse").getByRole("heading")).toBeInViewport();
});

test("the page says so where a matrix cannot be stored, or is not there", async ({ lab, page }) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await openFile(lab, BIDIAGONAL);
  await expect(lab.region("Matrix").getByRole("alert")).toContainText("A reload will lose the entries");
  await expect(lab.region("Inverse")).toContainText("Rank 100");
  await page.reload();
  await expect(lab.region("Matrix").getByRole("alert")).toContainText("“band.csv” is not stored");

  // As a release that stored no entries wrote it.
  const slices = { matrix: { large: { name: "old.csv", id: "12345" } } };
  await lab.open(linkTo({ tab: "matrix", field: { p: "7", t: "1", modulus: "" }, slices }));
  await expect(lab.region("Matrix").getByRole("alert")).toContainText("“old.csv” is not stored");
});

test("long work shows its progress and can be cancelled, and a seed survives a reload", async ({
  lab,
  page,
}) => {
  await page.setViewportSize(PHONE);
  await lab.setField("2^61-1");
  await lab.button("More").click();
  await lab.button("Large matrix").click();
  await choose(lab, "rref");
  await generate(lab, 4000);
  const matrix = lab.region("The matrix");
  await expect.poll(() => matrix.getByRole("progressbar").evaluate((bar) => bar.position)).toBeGreaterThan(0);
  await matrix.getByRole("button", { name: "Cancel" }).click();
  await expect(matrix.getByRole("alert")).toContainText("Cancelled");

  await generate(lab, 70);
  await expect(lab.region("Reduced form")).toContainText("Rank 70");
  await expect(chosen(matrix)).toHaveText(/\d{12}/);
  const corner = await chosen(matrix).textContent();
  await lab.expectAccessible();
  await page.reload();
  await expect(chosen(matrix)).toHaveText(corner);

  await generate(lab, 5);
  await expect(lab.stepper).toContainText("Step 0");
});

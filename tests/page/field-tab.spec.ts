import { readFileSync } from "node:fs";
import { expect, PHONE, test } from "./lab.ts";

const SUBFIELDS = JSON.parse(readFileSync(new URL("../vectors/subfields.json", import.meta.url), "utf8"));

test.beforeEach(async ({ lab }) => {
  await lab.open();
  await lab.tab("Field");
});

const rows = (lab) => lab.region("Elements").locator("tbody tr");
const cells = (row) => row.locator("th, td");

test("each element is shown in every notation, with its order, inverse and minimal polynomial", async ({
  lab,
}) => {
  await expect(rows(lab)).toHaveCount(9);
  const expected = ["2x + 1", "7", "0x7", "[1, 2]", "x^3", "8primitive", "2x", "x^2 + 2x + 2"];
  await expect(cells(rows(lab).nth(7))).toHaveText(expected);
});

test("a large field is paged from any element", async ({ lab, page }) => {
  await lab.setField(2, 64);
  await lab.button("Next").click();
  await expect(cells(rows(lab).first()).first()).toHaveText("x^4");
  await page.getByLabel("From element").fill("0xffffffffffffffff");
  await expect(rows(lab)).toHaveCount(1);
  await expect(lab.button("Next")).toHaveAttribute("aria-disabled", "true");
  await lab.expectAccessible();

  await lab.setField(2, 3);
  await expect(lab.region("Elements").getByRole("alert")).toContainText("codes run from 0 to 7");
  await lab.button("Go to the start of the list").click();
  await expect(rows(lab)).toHaveCount(8);
});

test("a cell of a table explains itself, by pointer and by keys", async ({ lab, page }) => {
  await lab.button("Tables").click();
  const lastRow = lab.region("Table").getByRole("row").last().getByRole("cell");
  await expect(lastRow).toHaveText(["0", "2x + 2", "x + 1", "x + 2", "1", "2x", "2x + 1", "x", "2"]);
  await lastRow.last().click();
  await expect(lab.working).toContainText("a·b = (2x + 2)(2x + 2)");
  await page.keyboard.press("ArrowLeft");
  await lab.button("Addition").click();
  await expect(lab.working.getByRole("term").last()).toHaveText("= x");
  await lab.expectAccessible();

  await lab.button("Multiplication").click();
  await page.getByRole("combobox", { name: "Order" }).selectOption({ label: "By power" });
  await lab.showAs("Power");
  await expect(lastRow).toHaveText(["0", "x^7", "1", "x", "x^2", "x^3", "x^4", "x^5", "x^6"]);
});

test("the table of 256 elements is a picture, and a larger one is refused", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await lab.example(/The AES multiplication table/);
  // The product that FIPS 197 works out.
  await expect(lab.working.getByRole("term").last()).toHaveText("= 0xc1");
  const blank = await lab
    .region("Table")
    .getByRole("img")
    .evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, 256, 256);
      return data.filter((alpha, i) => i % 4 === 3 && alpha === 0).length;
    });
  expect(blank).toBe(2 * 256 - 1);
  await lab.expectAccessible();
  await lab.setField(257);
  await expect(lab.region("Table").getByRole("alert")).toContainText("up to 256 elements");
});

test("the lattice joins each subfield to the largest inside it", async ({ lab }) => {
  await lab.example(/A lattice of subfields/);
  const lattice = lab.region("Lattice of subfields");
  await expect(lattice.getByRole("button", { name: /^GF/ })).toHaveCount(6);
  await expect(lattice.locator("line")).toHaveCount(7);
  await lattice.getByRole("button", { name: "GF(2^2)" }).click();
  await lab.goToStep(5);
  await lab.expectEntries(lab.stepper.getByRole("grid"), "1365; x; x^1365; x^2730; 1");
  await lab.expectAccessible();
});

for (const vector of SUBFIELDS) {
  test(`Kościelny's subfield of GF(${vector.order}) is as he printed it`, async ({ lab }) => {
    await lab.example(new RegExp(`inside GF\\(2\\s*\\^\\s*${vector.order.slice(2)}\\s*\\) From`));
    await expect(lab.region("Lattice of subfields")).toContainText(`e = ${vector.exponent}`);
    await lab.goToStep(3);
    await expect(lab.working).toContainText(vector["powers, low digit first"][1]);
    await lab.button("List all the powers").click();
    await expect(rows(lab).locator("> :nth-child(2)")).toHaveText(vector["powers, low digit first"]);
  });
}

test("the list, a table and the arrays are handed over as files", async ({ lab, page }) => {
  const saved = async (form: string) => {
    await lab.button(/^Copy as/).click();
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      lab.button(`Download as ${form}`).click(),
    ]);
    return readFileSync(await file.path(), "utf8");
  };
  await lab.setField(2, 2);
  expect(await saved("CSV")).toContain('x + 1,3,0x3,"[1, 1]",x^2,3,x,x^2 + x + 1');
  expect(await saved("C")).toContain("GF_INVERSE[4] = {\n    0, 1, 3, 2,\n};");
  await lab.button("Tables").click();
  await lab.settled();
  expect(await saved("LaTeX")).toContain("$x$ & $0$ & $x$ & $x + 1$ & $1$");
});

import { expect, linkTo, test } from "./lab.ts";

const shownAs = (page) => page.getByLabel("Show as");
const answer = (lab) => lab.page.locator(".matrix-result");

test("the notation and the letter follow what is typed, until one is picked", async ({ lab, page }) => {
  await lab.open();
  await lab.setField(2, 4);
  await lab.setMatrix("α^3, 0; 0, α^7");
  await expect(shownAs(page)).toHaveValue("power");
  await expect(answer(lab)).toContainText("α^12");
  await lab.goToStep(2);
  await expect(lab.working).toContainText("α^15 − 3");

  await page.reload();
  await expect(answer(lab)).toContainText("α^12");
  await lab.setMatrix("0x8, 0; 0, 1");
  await expect(answer(lab)).toContainText("0xf");

  await lab.showAs("Polynomial");
  await lab.setMatrix("L^3, 0; 0, L^7");
  await expect(shownAs(page)).toHaveValue("polynomial");
  await expect(answer(lab)).toContainText("L^3 + L^2 + L + 1");
  await lab.tab("Calculator");
  await lab.showAs("Whatever I type next");
  await page.getByLabel("Expression", { exact: true }).fill("ω^9 * ω^10");
  await expect(page.getByRole("status", { name: "Answer" })).toHaveText("= ω^4 = ω + 1");
});

test("a pasted matrix keeps its notation and its letter", async ({ lab, page }) => {
  await lab.open();
  await lab.setField(2, 4);
  await lab.cell(1, 1).click();
  await lab.paste("\\begin{pmatrix} \\alpha^3 & 0 & 0 \\\\ 0 & \\alpha^7 & 0 \\\\ 0 & 0 & 1 \\end{pmatrix}");
  await lab.button("Use this matrix").click();
  await expect(shownAs(page)).toHaveValue("power");
  await expect(answer(lab)).toContainText("α^12");

  await lab.button("Paste or open").click();
  await page.getByLabel("Text to read").fill("[a^3 + 1, 0]\n[0, 1]");
  await lab.button("Use this matrix").click();
  await expect(shownAs(page)).toHaveValue("polynomial");
  await expect(lab.cell(1, 1)).toHaveValue("a^3 + 1");
  await expect(answer(lab)).toContainText("a^3 + 1");
});

test("work that is opened looks as it was saved", async ({ lab, page }) => {
  const matrix = { rows: 1, columns: 1, cells: [["α^3"]] };
  await lab.open(
    linkTo({ tab: "matrix", field: { p: "2", t: "4", modulus: "" }, slices: { matrix: { matrix } } }),
  );
  await expect(shownAs(page)).toHaveValue("polynomial");
  await expect(answer(lab)).toContainText("x^3 + x^2 + x + 1");
});

test("where x is not primitive, the user chooses the generator", async ({ lab, page }) => {
  await lab.open();
  await lab.setField(2, 8, "0x11b");
  await lab.tab("Calculator");
  await lab.showAs("Power");
  await page.getByLabel("Expression", { exact: true }).fill("0x05");
  const value = page.getByRole("status", { name: "Answer" });
  await expect(value).toHaveText("= γ^2 = x^2 + 1");

  await lab.button(/^Powers of/).click();
  await page.getByLabel("Type a generator").fill("x");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("only 51 of the 255");
  await lab.expectAccessible();
  await page.getByLabel("Type a generator").fill("γ^2");
  await page.keyboard.press("Enter");
  await expect(value).toHaveText("= γ = x^2 + 1");
  await page.reload();
  await expect(value).toHaveText("= γ = x^2 + 1");
});

test("a second operand leads only by hex, powers or a letter", async ({ lab, page }) => {
  await lab.open();
  await lab.setField(2, 4);
  await page.getByLabel("Task").selectOption("solve");
  const b = lab.cell(1, 1, page.getByRole("grid", { name: "Entries of B" }));
  await b.fill("0xb");
  await expect(shownAs(page)).toHaveValue("hex");
  await b.fill("11");
  await lab.settled();
  await expect(shownAs(page)).toHaveValue("hex");
});

test("a polynomial typed with the field's letter is one click from that field, and keeps its powers", async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.setField(2, 4);
  await lab.tab("Polynomials");
  await page.getByLabel("Polynomial", { exact: true }).fill("(z + α^3)(z + α^7)");
  await lab.button(/^Read it over/).click();
  await expect(lab.region("Answer")).toContainText("α^3, α^7");
});

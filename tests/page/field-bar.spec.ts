import { expect, test } from "./lab.ts";

test.beforeEach(({ lab }) => lab.open());

const grid = (page) => page.getByRole("grid").first();

test("it names the field, the modulus and its rule", async ({ lab }) => {
  for (const fact of ["GF(3^2)", "x^2 + 2x + 2", "Conway", "primitive", "9 elements", "x^2 = x + 1"]) {
    await expect(lab.region("Field")).toContainText(fact);
  }
});

test("the menu lists the irreducible polynomials, marked, and one click chooses", async ({ lab, page }) => {
  await lab.button(/^Modulus /).click();
  const rows = page.locator(":popover-open .menu-item");
  await expect(rows).toHaveText(["x^2 + 1", "x^2 + x + 2primitive", "x^2 + 2x + 2Conwayprimitive"]);
  await lab.expectAccessible();
  await rows.first().click();
  await expect(lab.region("Field")).toContainText("x^2 = 2");
  await expect(lab.region("Field")).toContainText("not primitive");
});

test("a long list is paged, with its exact count", async ({ lab, page }) => {
  await lab.setField(2, 32);
  await lab.button(/^Modulus /).click();
  await expect(page.locator(":popover-open")).toContainText("134,215,680");
  const first = page.locator(":popover-open .menu-item").first();
  await expect(first).toContainText("x^32 + x^7 + x^3 + x^2 + 1");
  await lab.button("Later").click();
  await expect(first).not.toContainText("x^32 + x^7 + x^3 + x^2 + 1");
  await lab.button("Earlier").click();
  await expect(first).toContainText("x^32 + x^7 + x^3 + x^2 + 1");
});

test("GF(2^8) names the modulus in force, and offers AES's in one click", async ({ lab, page }) => {
  await lab.setField(2, 8);
  await lab.setMatrix("0x53^-1, 0x57 * 0x83");
  await lab.showAs("Hex");
  await expect(lab.button(/^Modulus /)).toHaveText("x^8 + x^4 + x^3 + x^2 + 1");
  await lab.expectEntries(grid(page), "0x8c, 0x31");
  await lab.button("Use the AES modulus").click();
  await lab.expectEntries(grid(page), "0xca, 0xc1");
});

test("in GF(121) the entry 11 is x, and the page says so", async ({ lab, page }) => {
  await lab.setField(11, 2);
  await lab.showAs("Polynomial");
  await lab.setMatrix("11, 11^2");
  await lab.expectEntries(grid(page), "x, 4x + 9");
  await expect(lab.region("Matrix")).toContainText("11 is x");
});

for (const [p, t] of [
  ["2", "1"],
  ["7", "3"],
  ["2^61-1", "1"],
  ["2", "250"],
  ["2^255-19", "1"],
]) {
  test(`a random matrix is inverted where p = ${p} and t = ${t}`, async ({ lab }) => {
    await lab.setField(p, t);
    await lab.randomise();
    await expect(lab.region("Inverse")).toContainText("rank 3");
    await lab.goToStep(3);
    await expect(lab.stepCell(1, 1)).toHaveText("1");
    await lab.expectNoSidewaysScroll();
  });
}

for (const [box, text, cause] of [
  ["p", "6", /not prime.*\b[23]\b/],
  ["p", "3215031751", /not prime.*\b(151|751|28351)\b/],
  ...["p", "t"].flatMap((box) => ["", "0", "-3", "2.5"].map((text) => [box, text, /\w/])),
  ["t", "1025", /1,?024/],
]) {
  test(`${box} = "${text}" gets a message, and what was typed stays`, async ({ lab }) => {
    await lab[box].fill(text);
    await expect(lab[box]).toHaveAccessibleDescription(cause);
    await expect(lab[box]).toHaveAttribute("aria-invalid", "true");
    await expect(lab[box]).toHaveValue(text);
    await expect(lab.cell(2, 3)).toHaveValue("2x + 1");
    await expect(lab.region("Inverse").getByRole("table")).toHaveCount(0);
    await expect(lab.stepper.getByRole("grid")).toHaveCount(0);
  });
}

test("p = 9 offers p = 3, t = 2", async ({ lab }) => {
  await lab.setField(9);
  await lab.expectAccessible();
  await lab.button("Use p = 3, t = 2").click();
  await expect(lab.region("Field")).toContainText("GF(3^2)");
  // With t = 2, a 9 may mean GF(9) or GF(81).
  await lab.p.fill("9");
  await expect(lab.button(/^Use p/)).toHaveText(["Use p = 3, t = 2", "Use p = 3, t = 4"]);
});

test("a reducible modulus shows its factors, and one of the wrong degree says so", async ({ lab, page }) => {
  await lab.setField(2, 4);
  const box = page.getByLabel("Type a modulus");
  await lab.typeModulus("x⁴ + x² + 1");
  await expect(box).toHaveAccessibleDescription(/reducible.*\(x ?\^2 \+ x \+ 1\) ?\^2/);
  await page.keyboard.press("Escape");
  await lab.button(/^Modulus /).click();
  await expect(box).toHaveValue("x⁴ + x² + 1");
  await box.fill("x^3 + x + 1");
  await box.press("Enter");
  await expect(box).toHaveAccessibleDescription(/degree/);
  await box.fill("x^4 + x^3 + 1");
  await box.press("Enter");
  await expect(lab.region("Field")).toContainText("x^4 = x^3 + 1");
});

test("changing the field destroys neither the entries nor the modulus", async ({ lab }) => {
  await lab.typeModulus("x^2 + 1");
  await expect(lab.region("Field")).toContainText("x^2 = 2");
  await lab.setField(2, 5);
  await lab.setField(3, 2);
  await expect(lab.button(/^Modulus /)).toHaveText("x^2 + 1");
  await expect(lab.cell(2, 3)).toHaveValue("2x + 1");
});

test("each notation shows the same value, and says how to read it", async ({ lab, page }) => {
  await lab.setMatrix("2x + 1");
  for (const [notation, shown] of [
    ["Integer", /^7$/],
    ["Hex", /^0x0?7$/],
    ["Power", /^x\^3$/],
    ["Vector", /2,? 1|1,? 2/],
  ]) {
    await lab.showAs(notation);
    expect(await lab.entries(grid(page))).toMatch(shown);
    await expect(lab.cell(1, 1)).toHaveValue("2x + 1");
  }
  await expect(lab.region("Field")).toContainText(/first|last/);
});

test("the integers modulo m are one click away, set apart, and leave the field as it was", async ({
  lab,
  page,
}) => {
  await lab.button(/^GF\(/).click();
  await lab.button(/^The integers modulo/).click();
  await expect(lab.region("Field")).toContainText("not a field");
  await expect(lab.p).toHaveCount(0);
  await lab.setMatrix("4, 1; 3, 28");
  await lab.expectEntries(page.getByRole("table", { name: "Entries of the inverse" }), "16, 5; 15, 6");
  await lab.expectAccessible();

  const m = page.getByLabel("Integers modulo m");
  await m.fill("1");
  await expect(m).toHaveAccessibleDescription(/2/);
  await page.reload();
  await expect(m).toHaveValue("1");
  await lab.button(/^Z/).click();
  await lab.button(/^A finite field/).click();
  await expect(lab.region("Field")).toContainText("GF(3^2)");
});

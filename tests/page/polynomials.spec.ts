import { expect, PHONE, test } from "./lab.ts";

test.beforeEach(async ({ lab }) => {
  await lab.open();
  await lab.tab("Polynomials");
});

const view = async (lab, name: string) => {
  await lab.page.getByRole("group", { name: "What to do" }).getByRole("button", { name }).click();
  await lab.settled();
};
const box = (lab, name: string) => lab.page.getByRole("textbox", { name, exact: true });
const table = (lab) => lab.stepper.getByRole("grid").first();
const rows = (lab) => lab.region("Polynomials").locator("tbody tr");
const choose = (lab, name: string, label: string) =>
  lab.page.getByRole("combobox", { name, exact: true }).selectOption({ label });

test("a polynomial with no root fails Ben-Or's test, and is factored", async ({ lab }) => {
  await lab.example(/No root, and yet reducible/);
  await lab.goToStep(3);
  await lab.expectEntries(table(lab), "1; 1");
  await expect(lab.sentence).toContainText("program of 1963 stopped here");
  await lab.goToStep(8);
  await lab.expectEntries(table(lab), "x^2, 1; x^2 + 1, x^2 + x + 1");
  await expect(lab.working).toContainText("gcd = x^2 + x + 1");
  await lab.expectAccessible();
  await lab.page.keyboard.press("End");
  await lab.expectEntries(table(lab), "x^2 + x + 1, 2");
  await expect(lab.region("Answer")).toContainText("Reducible over GF(2)Factors(x^2 + x + 1)^2");
});

test("a verdict names its field, which is GF(p) until the user chooses GF(p^t)", async ({ lab }) => {
  await lab.setField(2, 2);
  await box(lab, "Polynomial").fill("x^4 + x + 1");
  await expect(lab.region("Answer")).toContainText("Irreducible over GF(2)");
  await lab.page.getByRole("group", { name: "Field of the coefficients" }).getByRole("button").last().click();
  await expect(lab.region("Question")).toContainText("x is taken for the variable: this is z^4 + z + 1");
  await expect(lab.region("Answer")).toContainText(
    "Reducible over GF(2^2)Factors(z^2 + z + x)(z^2 + z + x + 1)",
  );
  await lab.showAs("Integer");
  await expect(lab.region("Answer")).toContainText("(z^2 + z + 2)(z^2 + z + 3)");
  await view(lab, "List");
  await expect(rows(lab)).toHaveCount(6);
  await box(lab, "Degree").fill("3");
  await expect(rows(lab)).toHaveCount(20);
  await lab.expectAccessible();
});

test("a new row fades in, though the table's caption holds mathematics", async ({ lab, page }) => {
  await lab.example(/No root, and yet reducible/);
  await choose(lab, "Method", "By trial division");
  await lab.settled();
  await lab.goToStep(4);
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    window.animated = [];
    Element.prototype.animate = function (...how) {
      window.animated.push(this.dataset.row);
      return animate.call(this, ...how);
    };
  });
  await lab.goToStep(5);
  await expect(lab.stepper).toContainText("Dividing f");
  expect(await page.evaluate(() => window.animated)).toEqual(["1"]);
});

test("a typed code is read aloud, tested, and made the modulus", async ({ lab }) => {
  await lab.setField(2, 3);
  await box(lab, "Polynomial").fill("0x11b");
  await expect(lab.region("Question")).toContainText("this is x^8 + x^4 + x^3 + x + 1");
  await expect(lab.region("Answer")).toContainText("Not primitive: x has order 51");
  await lab.button("Make it the modulus").click();
  await expect(lab.t).toHaveValue("8");
  await expect(lab.button(/^Modulus /)).toContainText("x^8 + x^4 + x^3 + x + 1");
});

test("mistakes and cases that are too large name their cause", async ({ lab }) => {
  await box(lab, "Polynomial").fill("x^2 +");
  await expect(lab.region("Question").getByRole("alert")).toContainText("missing at the end");
  await expect(lab.region("Answer")).not.toContainText("educible");
  await box(lab, "Polynomial").fill("3x + 2");
  await expect(lab.region("Question").getByRole("alert")).toContainText("the constant 2");
  await box(lab, "Polynomial").fill("x^729 + 1");
  await expect(lab.stepper.getByRole("alert")).toContainText("up to degree 256");
  await expect(lab.region("Answer")).toContainText("(x + 1)^729");
  await view(lab, "Divide");
  await box(lab, "Divisor").fill("3x");
  await expect(box(lab, "Divisor")).toHaveAccessibleDescription(/The divisor is 0/);
  await expect(lab.page.getByRole("alert")).toHaveCount(1);
  await view(lab, "Sieve");
  await lab.setField(2, 11);
  await expect(lab.stepper.getByRole("alert")).toContainText("at most 1024");
});

test("the list is counted and filtered, and a click sets the modulus", async ({ lab }) => {
  await lab.example(/Every modulus for a byte/);
  await expect(lab.region("How many").getByRole("definition")).toHaveText(["256", "64", "30", "16"]);
  await expect(rows(lab)).toHaveCount(30);
  const first = ["283 = 0x11b", "x^8 = x^4 + x^3 + x + 1", "51", "Use"];
  await expect(rows(lab).first().getByRole("cell")).toHaveText(first);
  await rows(lab).first().getByRole("button").click();
  await expect(lab.button(/^Modulus /)).toContainText("x^8 + x^4 + x^3 + x + 1");
  await lab.expectAccessible();

  await choose(lab, "Kind", "Primitive");
  await expect(rows(lab)).toHaveCount(16);
  await choose(lab, "Terms", "Pentanomials");
  await expect(rows(lab)).toHaveCount(12);
  await choose(lab, "Terms", "Trinomials");
  await expect(lab.region("List")).toContainText("There are none");

  await lab.button("List them").click();
  await expect(rows(lab)).toHaveCount(34);
  await rows(lab).first().getByRole("button").click();
  await expect(box(lab, "Polynomial")).toHaveValue("x^8 + x + 1");
});

test("a huge list is paged, and says what is not determined", async ({ lab }) => {
  await view(lab, "List");
  await lab.setField(2, 32);
  await expect(lab.region("How many")).toContainText("134,215,680");
  const first = rows(lab).first().getByRole("rowheader");
  await expect(first).toHaveText("x^32 + x^7 + x^3 + x^2 + 1");
  await lab.button("Next").click();
  await expect(first).not.toHaveText("x^32 + x^7 + x^3 + x^2 + 1");
  await lab.button("Previous").click();
  await expect(first).toHaveText("x^32 + x^7 + x^3 + x^2 + 1");

  test.slow();
  await lab.setField(3, 163);
  await expect(rows(lab).first()).toContainText("not determined");
  await expect(lab.region("How many")).toContainText("Primitivenot determined");
});

test("the sieve leaves the six irreducible quintics", async ({ lab, page }) => {
  await lab.example(/The sieve/);
  await lab.goToStep(3);
  await expect(table(lab).locator('[data-role="blocked"]')).toHaveText(["x^5 + x + 1", "x^5 + x^4 + 1"]);
  await expect(lab.working).toContainText("(x^2 + x + 1)(x^3 + x^2 + 1)");
  await page.emulateMedia({ colorScheme: "dark" });
  await lab.expectAccessible();
  await lab.goToStep(4);
  await expect(table(lab).locator('[data-role="result"]')).toHaveCount(6);
});

test("long division and the gcd show their steps, on a phone too", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await lab.example(/A long division/);
  await expect(lab.region("Answer").getByRole("definition")).toHaveText(["x^3 + x^2 + 1", "x"]);
  await lab.goToStep(3);
  await expect(lab.working).toContainText("= x^6 + x^5 + x^3 + x + 1");
  await lab.expectAccessible();
  await lab.example(/A greatest common divisor/);
  await lab.goToStep(5);
  await lab.expectEntries(
    table(lab),
    "x^5 + 2x^3 + 2x^2 + x + 2, 2x^4 + x^2 + 2, 2x, 2x^2 + 2; 2x^4 + x^2 + 2, 2x^2 + 2, x^2 + 1, 0; 2x^2 + 2, 0; x^2 + 1",
  );
  await lab.expectNoSidewaysScroll();
});

test("an order, a secret and a shift register are found", async ({ lab, page }) => {
  const values = lab.region("Answer").getByRole("definition");
  await lab.example(/Irreducible, but not primitive/);
  await expect(values).toHaveText(["51", "255"]);
  await page.keyboard.press("End");
  await expect(lab.sentence).toContainText("not primitive over GF(2)");

  await lab.example(/A shared secret/);
  await expect(values).toHaveText(["2x^2 + 10x + 13", "13"]);
  await box(lab, "Points").fill("(1, 8), (18, 10)");
  await expect(box(lab, "Points")).toHaveAccessibleDescription(/Points 1 and 2 are both at 1/);

  await lab.example(/The shift register/);
  await expect(values).toHaveText([/^s_n = /, "x^4 + x + 1", "x^4 + x^3 + 1", "15"]);
  await expect(lab.region("Shift register").getByRole("img")).toHaveAccessibleName(
    /Cell 4 holds 1 and has the tap 1/,
  );
  await lab.expectAccessible();
});

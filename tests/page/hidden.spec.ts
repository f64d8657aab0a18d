import { expect, type Lab, linkTo, test } from "./lab.ts";

const GF7 = { p: "7", t: "1", modulus: "" };
const sheet = (...cells: string[][]) => ({ rows: cells.length, columns: cells[0].length, cells });
const MATRIX = sheet(["3", "2"], ["1", "4"]);

function openHidden(lab: Lab, tab: string, state: object, field = GF7) {
  return lab.open(linkTo({ tab, field, hideAnswer: true, slices: { [tab]: state } }));
}

const table = (lab: Lab, index: number) => lab.stepper.getByRole("grid").nth(index);

test("a product is covered as it fills in, and its factors are not", async ({ lab }) => {
  await openHidden(lab, "matrix", { task: "product", matrix: MATRIX, step: 3 });
  await lab.expectEntries(lab.stepper, "3, 2; 1, 4; 1, 1; 1, 0; ?, ?; ?");
  await lab.button("Next").click();
  await lab.expectStep(4);
});

test("a solution is covered in the rows that it is read off, once they are finished", async ({ lab }) => {
  // 3·2 + 2·5 = 2 and 2 + 4·5 = 1.
  await openHidden(lab, "matrix", { task: "solve", matrix: MATRIX, b: sheet(["2"], ["1"]), step: 4 });
  await lab.expectEntries(table(lab, 0), "1, 3, 3; 0, 1, ?");
  await lab.goToStep(6);
  await lab.expectEntries(table(lab, 0), "1, 0, ?; 0, 1, ?");
  await lab.button("Show it all").click();
  await lab.expectEntries(table(lab, 0), "1, 0, 2; 0, 1, 5");
});

test("a quotient is covered in the table, the sentence and the note", async ({ lab }) => {
  const division = { view: "division", first: "x^3 + 1", second: "2x^2 + 1", step: 2 };
  await openHidden(lab, "polynomials", division);
  await expect(lab.sentence).toContainText("Multiply the divisor by ?");
  await expect(lab.stepper.locator(".step-note")).not.toContainText("4x");
  await expect(lab.working.locator("dt")).toHaveCount(0);
});

test("a cipher's numbers are covered, as well as its letters", async ({ lab }) => {
  await openHidden(lab, "cipher", { step: 4 });
  await lab.expectEntries(table(lab, 2), "?; ?");
  await expect.poll(() => lab.entries(table(lab, 3))).toContain("H, E, L, P; ?, ?");
});

test("a verdict in words is hidden too, and steps with no answer card have their own way to show", async ({
  lab,
}) => {
  await openHidden(lab, "matrix", { matrix: sheet(["1", "2"], ["2", "4"]), step: 99 });
  await expect(lab.sentence).toContainText("The answer is hidden.");
  await openHidden(lab, "field", { view: "subfields", step: 99 }, { ...GF7, p: "2", t: "4" });
  await lab.button("Show it all").click();
  await expect(lab.stepper).not.toContainText("?");
});

test("Ask the class keeps the pivot's inverse back until the pivot is revealed", async ({ lab, page }) => {
  await lab.open(linkTo({ tab: "matrix", field: GF7, slices: { matrix: { matrix: MATRIX, step: 1 } } }));
  for (const key of ["p", "a", "PageDown"]) await page.keyboard.press(key);
  await lab.expectStep(2);
  // 3·5 = 1.
  await expect(lab.sentence).toContainText("What is its row multiplied by?");
  await expect(lab.stepper.locator(".step-stage, .step-working")).not.toContainText([/5/]);
  await page.keyboard.press("PageDown");
  await expect(lab.sentence).toContainText("by 5");
});

test("printing gives the problem alone while the answer is hidden", async ({ lab, page }) => {
  await openHidden(lab, "matrix", { matrix: MATRIX, step: 3 });
  const printed = () => {
    dispatchEvent(new Event("beforeprint"));
    return document.querySelector(".paper")?.textContent;
  };
  await expect.poll(() => page.evaluate(printed)).toContain("The answer is hidden.");
  await expect(page.locator(".paper .worked-steps > li")).toHaveCount(1);
});

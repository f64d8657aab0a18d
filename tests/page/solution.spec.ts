import { readdirSync } from "node:fs";
import { expect, type Lab, PHONE, test } from "./lab.ts";
import { downloadLatex, expectCompiles, NEEDS_LATEX } from "./latex.ts";

const TABS = readdirSync(new URL("../../www/views", import.meta.url));
/** What A4 leaves inside its margins, in CSS pixels. */
const SHEET = { width: 657, height: 986 };

const preview = (lab: Lab) => lab.page.getByRole("dialog", { name: "Worked solution" });

async function openSolution(lab: Lab) {
  await lab.button("Worked solution").first().click();
  await expect(preview(lab)).toBeVisible();
  await lab.settled();
}

/** Every table is unbreakable, and no larger than a sheet. */
async function expectFitsPaper(lab: Lab) {
  const before = lab.page.viewportSize();
  await lab.page.emulateMedia({ media: "print" });
  await lab.page.setViewportSize(SHEET);
  await expect(lab.page.locator("main")).toBeHidden();
  const misfits = await lab.page.locator(".paper figure").evaluateAll(
    (figures, sheet) =>
      figures
        .filter((figure) => {
          const { right, height } = figure.getBoundingClientRect();
          return (
            right > sheet.width + 1 ||
            height > sheet.height ||
            getComputedStyle(figure).breakInside !== "avoid"
          );
        })
        .map((figure) => figure.textContent),
    SHEET,
  );
  expect.soft(misfits).toEqual([]);
  await lab.page.emulateMedia({ media: "screen" });
  await lab.page.setViewportSize(before);
}

async function forEachExample(lab: Lab, id: string, check: (index: number) => Promise<void>) {
  const title = id[0].toUpperCase() + id.slice(1);
  const examples = lab.page.locator(`:popover-open [data-group="${title}"]`);
  await lab.open();
  await lab.tab(title);
  for (let index = 0; ; index++) {
    await lab.button("Examples").click();
    await expect(lab.page.locator(":popover-open .menu")).toBeVisible();
    if (index === (await examples.count())) return;
    await examples.nth(index).click();
    await lab.settled();
    // An example such as an MDS matrix has an answer and no steps.
    if ((await lab.stepper.getByRole("slider").count()) === 0) continue;
    await openSolution(lab);
    const refusal = preview(lab).getByText("more than 100 sheets");
    await expect(preview(lab).getByRole("listitem").first().or(refusal)).toBeVisible({ timeout: 120_000 });
    if (!(await refusal.isVisible())) await check(index);
    await lab.button("Close").click();
  }
}

test("it holds every step of the stepper, and gives the focus back", async ({ lab, page }) => {
  await lab.open();
  const last = Number(await lab.stepper.getByRole("slider").getAttribute("max"));
  await openSolution(lab);
  await expect(preview(lab).getByRole("listitem")).toHaveCount(last + 1);
  await expect(preview(lab)).toContainText("Over GF(3^2) with the modulus x^2 + 2x + 2");
  await lab.expectAccessible();
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize(PHONE);
  await lab.expectAccessible();

  const workings = preview(lab).locator("dl");
  const some = await workings.count();
  await page.getByLabel("Arithmetic").selectOption("every");
  await expect.poll(() => workings.count()).toBeGreaterThan(some);
  await page.getByLabel("Arithmetic").selectOption("none");
  await expect(workings).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(lab.button("Worked solution").first()).toBeFocused();
  await lab.expectStep(0);
});

test("a title stays text, on the page and in LaTeX", async ({ lab, page }, info) => {
  await lab.open();
  await openSolution(lab);
  await page.getByLabel("Title").fill("<i>100%</i> \\input{x}");
  await expect(preview(lab).getByRole("heading")).toHaveText("<i>100%</i> \\input{x}");
  const latex = await downloadLatex(lab, info.outputPath("title.tex"));
  expect(latex).toContain("100\\%");
  expect(latex).not.toContain("\\input");
});

test("a wide matrix is cut to fit, and an absurdly long solution is refused", async ({ lab }) => {
  await lab.open();
  await lab.setField(2, 8);
  await lab.setSize(5);
  await lab.randomise();
  await openSolution(lab);
  await expect(preview(lab)).toContainText("columns 1 to");
  await expectFitsPaper(lab);
  await lab.button("Close").click();

  await lab.setSize(40);
  await openSolution(lab);
  await expect(preview(lab).getByRole("alert")).toContainText("more than 100 sheets");
  await expect(lab.button("Print")).toBeDisabled();
});

test("LaTeX compiles whatever the user's text holds", NEEDS_LATEX, async ({ lab, page }, info) => {
  const symbols = "[*\\{}$&#^_%~\"'`<>|-é世🙂ß²·ą X";
  await lab.open();
  await lab.tab("Cipher");
  await page.getByRole("combobox", { name: "Alphabet" }).selectOption("own");
  await page.getByLabel("Symbols").fill(symbols);
  await lab.setMatrix("1, 1; 0, 1");
  await page.getByLabel("Plaintext").fill(`${symbols}\n^^5c`);
  await lab.settled();
  await openSolution(lab);
  await page.getByLabel("Title").fill(symbols.repeat(3));
  await expectFitsPaper(lab);
  await expectCompiles(lab, info.outputPath("symbols.tex"));
});

// Practice has exercises, and its worksheets have their own tests.
for (const id of TABS.filter((id) => id !== "practice")) {
  test(`each example of ${id} fits the paper, and compiles`, NEEDS_LATEX, async ({ lab }, info) => {
    test.setTimeout(10 * 60_000);
    await forEachExample(lab, id, async (index) => {
      await expectFitsPaper(lab);
      await expectCompiles(lab, info.outputPath(`${index}.tex`));
    });
  });
}

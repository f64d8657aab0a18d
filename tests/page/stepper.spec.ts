import { readFileSync } from "node:fs";
import { expect, PHONE, test } from "./lab.ts";

const CYCLES = JSON.parse(readFileSync(new URL("../vectors/cycle.json", import.meta.url), "utf8"));
const ELIMINATE = 8;

test.beforeEach(({ lab }) => lab.open());

test("it opens on a worked example, ready for Next", async ({ lab }) => {
  await lab.expectEntries(lab.stepper, "0, x, x + 2, 1, 0, 0; x + 1, 2, 2x + 1, 0, 1, 0; 2x, 1, x, 0, 0, 1");
  await lab.button("Next").click();
  await expect(lab.stepper.getByRole("heading")).toHaveText("Cycle 1 of 3");
  await expect(lab.sentence).toContainText("swap rows 1 and 2");
});

test("each row of a hidden answer is covered from the step that finishes it, and no sooner", async ({
  lab,
}) => {
  await lab.button("Hide the answer").click();
  await lab.goToStep(15);
  await lab.expectEntries(lab.stepper, "?, ?, ?; ?, ?, ?; ?, ?, ?");
  // Find pivot, Scale, Eliminate and Relocate, in the last cycle.
  for (const [step, rows] of [
    [11, 0],
    [12, 1],
    [13, 3],
    [14, 4],
  ]) {
    await lab.goToStep(step);
    await expect(lab.stepper.locator("[data-covered]")).toHaveCount(3 * rows);
  }
});

test("a cycle that finds no pivot shows its other steps as never reached", async ({ lab }) => {
  await lab.setField(7);
  await lab.setMatrix("1, 2; 4, 1");
  await lab.goToStep(6);
  const phases = lab.stepper.getByRole("list", { name: "Steps of this part" });
  await expect(phases.getByRole("button", { disabled: false })).toHaveText(["1 Find pivot"]);
  await expect(phases.getByRole("button", { disabled: true })).toHaveCount(4);
  const [left, right] = await lab.stepper
    .locator('[role="columnheader"] > span')
    .evaluateAll((spans) => spans.map((span) => span.getBoundingClientRect().toJSON()));
  expect(left.right).toBeLessThanOrEqual(right.left);
});

for (const { order, modulus, matrix, frames } of CYCLES.slice(0, 3)) {
  test(`every frame of the cycle over GF(${order}) is drawn as published`, async ({ lab, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    const asText = (rows) => rows.map((row) => row.join(", ")).join("; ");
    const [p, t] = order.split("^");
    await lab.setField(p, t, modulus ?? undefined);
    await lab.setMatrix(asText(matrix));
    await lab.showAs("Integer");
    for (const [index, { rows }] of frames.entries()) {
      await lab.button("Next").click();
      await lab.expectStep(index + 1);
      await lab.expectEntries(lab.stepper, asText(rows));
    }
  });
}

test("it marks the pivot, the multipliers and the changes, and writes each operation beside its row", async ({
  lab,
}) => {
  await lab.goToStep(ELIMINATE);
  await expect(lab.stepper.locator('[aria-current="step"]')).toHaveText("3 Eliminate");
  await expect(lab.stepCell(1, 1)).toHaveAttribute("data-role", "pivot");
  await expect(lab.stepCell(2, 1)).toHaveAttribute("data-role", "multiplier");
  await expect(lab.stepCell(2, 2)).toHaveAttribute("data-role", "changed");
  await expect(lab.stepCell(2, 2)).toHaveAccessibleName("2x + 2, was 2x + 1");
  await expect(lab.stepCell(2, 4)).not.toHaveAttribute("data-role");
  await expect(lab.stepCell(2, 1)).toHaveText("2x + 2→ 0");
  await expect(lab.stepper.getByRole("row", { name: /^row 3/ })).toContainText(
    /R_3 ← R_3 − \(2x \+ 2\).?R_2/,
  );
});

test("any entry explains itself, by mouse and by keyboard", async ({ lab, page }) => {
  await lab.goToStep(ELIMINATE);
  await expect(lab.working).toContainText("m_33");
  await expect(lab.working).toContainText("x^2");
  await expect(lab.working).toContainText("mod 3");

  await lab.stepCell(3, 3).click();
  await expect(lab.working).toContainText("m_14");
  await lab.stepper.getByRole("grid").focus();
  await page.keyboard.press("ArrowLeft");
  await expect(lab.working).toContainText("m_13");
  await lab.expectStep(ELIMINATE);
});

test("the pivot shows how its inverse was found", async ({ lab }) => {
  await lab.goToStep(2);
  await expect(lab.stepCell(1, 1)).toHaveAttribute("aria-selected", "true");
  await expect(lab.working.locator("dt").last()).toContainText("2x + 2");
});

test("the keys drive it, but not while a box has them", async ({ lab, page }) => {
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["ArrowRight", 2],
    ["ArrowLeft", 1],
    ["End", 16],
    ["ArrowRight", 16],
    ["Home", 0],
  ]) {
    await page.keyboard.press(key);
    await lab.expectStep(step);
  }
  await page.keyboard.press("Space");
  await expect(lab.button("Pause")).toBeVisible();
  await page.keyboard.press("Home");
  await expect(lab.button("Play")).toBeVisible();

  await lab.p.click();
  await page.keyboard.press("End");
  await lab.expectStep(0);
});

test("Play runs to the end and stops", async ({ lab, page }) => {
  await page.getByLabel("Speed").selectOption("16");
  await lab.button("Play").click();
  await lab.expectStep(16);
  await expect(lab.button("Play")).toBeVisible();
  await lab.expectEntries(lab.stepper, "x + 2, 2x + 1, 2x; 2, 2x + 1, 2; 2x + 1, x, x + 1");
});

test("rows slide when they swap, relocate and shift, unless motion is reduced", async ({ lab, page }) => {
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    window.slides = [];
    Element.prototype.animate = function (frames, options) {
      const [x, y] = (frames.translate?.[0] ?? "")
        .split(" ")
        .map((length) => Math.sign(Number.parseFloat(length)));
      if (frames.translate) window.slides.push(`${this.dataset.row}: ${x} ${y}`);
      return animate.call(this, frames, options);
    };
  });
  const slidesInto = async (step) => {
    await lab.goToStep(step - 1);
    await page.evaluate(() => window.slides.splice(0));
    await lab.goToStep(step);
    return page.evaluate(() => window.slides);
  };
  // Each is a row's index, and the side that it comes from.
  expect(await slidesInto(1)).toEqual(["0: 0 1", "1: 0 -1"]);
  expect(await slidesInto(4)).toEqual(["3: 0 -1"]);
  expect(await slidesInto(5)).toEqual(["0: 1 1", "1: 1 1", "2: 1 1"]);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await slidesInto(5)).toEqual([]);
});

test("the storage view shows each element as its t locations, constant term first", async ({ lab, page }) => {
  await page.getByLabel("Storage view").check();
  await expect(lab.stepCell(1, 3)).toHaveText("2 1");
  await expect(lab.stepper.locator('[data-row="0"] .step-locations > span')).toHaveCount(2 * 3 * 2);
});

test("Gauss–Jordan plays in the same stepper", async ({ lab, page }) => {
  await page.getByLabel("Method").selectOption("gauss-jordan");
  await lab.settled();
  await lab.button("Next").press("End");
  await lab.expectEntries(
    lab.stepper,
    "1, 0, 0, x + 2, 2x + 1, 2x; 0, 1, 0, 2, 2x + 1, 2; 0, 0, 1, 2x + 1, x, x + 1",
  );
});

test("a 4 × 4 inversion fits 1366 × 768, and the controls stay put", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.example("AES MixColumns");
  const next = await lab.button("Next").boundingBox();
  for (let step = 0; step <= 21; step++) {
    await lab.goToStep(step);
    expect(await lab.button("Next").boundingBox()).toEqual(next);
    const scrolling = await page
      .locator("html, .step-stage, .step-table, .virtual-grid")
      .evaluateAll((boxes) =>
        boxes
          .filter((box) => box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)
          .map((box) => box.className || "page"),
      );
    expect(scrolling, `step ${step}`).toEqual([]);
  }
});

test("on a phone Next is in reach at once, and only the matrix scrolls sideways", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await expect(lab.button("Next")).toBeInViewport({ ratio: 1 });
  await lab.stepper.evaluate((card) => card.scrollIntoView());
  const next = await lab.button("Next").boundingBox();
  for (let step = 1; step <= 5; step++) {
    await lab.goToStep(step);
    expect(await lab.button("Next").boundingBox()).toEqual(next);
    await lab.expectNoSidewaysScroll();
  }
  // After the shift, what is left fits.
  await lab.goToStep(4);
  expect(await lab.stepper.getByRole("grid").evaluate((grid) => grid.scrollWidth > grid.clientWidth)).toBe(
    true,
  );
});

test("on a phone each row's operation is in view without scrolling", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await lab.goToStep(ELIMINATE);
  await lab.stepper.evaluate((card) => card.scrollIntoView());
  const operations = lab.stepper.locator(".step-note .math");
  await expect(operations).toHaveCount(2);
  for (const operation of await operations.all()) await expect(operation).toBeInViewport({ ratio: 1 });
});

test("on a phone headings over narrow columns are whole", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await lab.showAs("Power");
  await lab.goToStep(3);
  await expect(lab.stepper.getByText("becomes the inverse")).toBeInViewport({ ratio: 1 });
  await lab.setField(7);
  await lab.setMatrix("1, 2; 4, 1");
  await lab.goToStep(6);
  await expect(lab.stepper.getByText("still to reduce")).toBeInViewport({ ratio: 1 });
});

test("on a phone the reason for having no steps is on the first screen", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await lab.tab("Polynomials");
  await lab.button("Sieve").click();
  await lab.setField(2, 11);
  await expect(lab.stepper.getByRole("alert")).toBeInViewport({ ratio: 1 });
  await expect(lab.stepper.getByRole("alert")).toContainText("at most 1024");
});

for (const colorScheme of ["light", "dark"]) {
  test(`each of the five steps is accessible in ${colorScheme}`, async ({ lab, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    for (const step of [6, 7, 8, 9, 10, 16]) {
      await lab.goToStep(step);
      await lab.expectAccessible(".stepper");
    }
  });
}

test.describe("a table that scrolls", () => {
  test.beforeEach(async ({ lab }) => {
    await lab.setField(251);
    await lab.setSize(40);
    await lab.randomise();
    await expect(lab.stepper.getByRole("slider")).toHaveAttribute("max", "201");
    await lab.goToStep(3);
    await lab.stepper.getByRole("grid").evaluate((grid) => grid.scrollTo(1e6, 1e6));
    await expect(lab.stepCell(40, 80)).toBeInViewport();
  });

  test("stays in view as it loses its columns", async ({ lab }) => {
    await lab.goToStep(201);
    await expect(lab.stepCell(40, 40)).toBeInViewport();
  });

  test("stays where it was put from step to step, but not from method to method", async ({ lab, page }) => {
    await lab.goToStep(2);
    await expect(lab.stepCell(40, 80)).toBeInViewport();
    await page.getByLabel("Method").selectOption("gauss-jordan");
    await expect(lab.stepCell(1, 1)).toBeInViewport();
  });

  test("goes to the entry that Reveal uncovers", async ({ lab }) => {
    await lab.button("Hide the answer").click();
    await lab.goToStep(201);
    await lab.button("Reveal").click();
    await expect(lab.stepCell(1, 1)).toBeInViewport();
  });
});

test("at 64 × 64 only the cells in view are drawn, and all can be reached", async ({ lab, page }) => {
  await lab.setField(251);
  await lab.setSize(64);
  await lab.randomise();
  await expect(lab.stepper.getByRole("slider")).toHaveAttribute("max", "321");
  await lab.goToStep(3);
  expect(await lab.stepper.getByRole("gridcell").count()).toBeLessThan(600);
  await lab.stepper.getByRole("grid").evaluate((grid) => grid.scrollTo(1e6, 1e6));
  await expect(lab.stepCell(64, 128)).toBeInViewport();
  await lab.stepCell(64, 128).click();
  await expect(lab.working).toContainText("m_64,128");
  // The first cycle leaves the far end of the identity as it was.
  await expect(lab.stepCell(64, 128)).toHaveText("1");
  await expect(lab.stepCell(63, 128)).toHaveText("0");
  await lab.stepper.getByRole("grid").focus();
  for (let row = 64; row > 34; row--) await page.keyboard.press("ArrowUp");
  await expect(lab.working).toContainText("m_34,128");
  await expect(lab.stepCell(34, 128)).toBeInViewport();
  await expect(lab.stepCell(34, 128)).toHaveText("0");
});

import { expect, test } from "./lab.ts";

/** Lets a test choose the fate of the next few calls that carry a matrix, as the page posts them. */
function interceptCalls() {
  const { postMessage } = Worker.prototype;
  window.fates = [];
  window.held = [];
  Worker.prototype.postMessage = function (request) {
    const fate = request.name === "outline" && window.fates.shift();
    if (fate === "hold") {
      window.heldBy = this;
      window.held.push(() => postMessage.call(this, request));
      return;
    }
    postMessage.call(this, fate === "throw" ? { ...request, name: "missing" } : request);
    if (fate === "kill") this.terminate();
  };
}

const SOLVED = "1, 2, 1, 0; 3, 5, 0, 1";

test.use({ allowErrors: true });
test.beforeEach(async ({ lab, page }) => {
  await page.addInitScript(interceptCalls);
  await lab.open();
  await lab.setField(7);
  await lab.setMatrix("1, 2; 3, 4");
});

for (const fate of ["kill", "throw"]) {
  test(`a worker that dies in a job (${fate}) is replaced, and the job is done`, async ({ lab, page }) => {
    await page.evaluate((fate) => window.fates.push(fate), fate);
    await lab.cell(2, 2).fill("5");
    await lab.expectEntries(lab.stepper, SOLVED);
    expect(await page.evaluate(() => window.fates)).toEqual([]);
  });
}

test("a job that kills every worker is reported, and the input is intact", async ({ lab, page }) => {
  await page.evaluate(() => window.fates.push("kill", "throw"));
  await lab.cell(2, 2).fill("5");
  await expect(lab.stepper.getByRole("alert")).toContainText("restarted");
  await expect(lab.cell(2, 2)).toHaveValue("5");
  await lab.button("Try again").click();
  await lab.expectEntries(lab.stepper, SOLVED);
});

test("an old answer is marked while the new one is awaited, and a late one is dropped", async ({
  lab,
  page,
}) => {
  await page.evaluate(() => window.fates.push("hold"));
  await lab.cell(2, 2).fill("0");
  await expect(lab.stepper.getByRole("button", { name: "Cancel" })).toBeVisible();
  await expect(lab.stepper.locator('[aria-busy="true"]').first()).toHaveCSS("opacity", "0.4");
  await lab.cell(2, 2).fill("5");
  await lab.expectEntries(lab.stepper, SOLVED);
  await page.evaluate(() => window.held.pop()());
  await lab.settled();
  await lab.expectEntries(lab.stepper, SOLVED);
});

test("the page says that it is working until even a first answer is drawn", async ({ lab, page }) => {
  await page.evaluate(() => window.fates.push("hold"));
  await page.getByRole("navigation").getByRole("button", { name: "Polynomials" }).click();
  await expect(lab.stepper.getByRole("progressbar")).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-working");
  await page.evaluate(() => window.held.pop()());
  await lab.settled();
  expect(await lab.sentence.count()).toBe(1);
});

test("slow work shows its progress, and Cancel ends its worker", async ({ lab, page }) => {
  await page.evaluate(() => window.fates.push("hold"));
  await lab.cell(2, 2).fill("5");
  await expect(lab.stepper.getByRole("progressbar")).toBeVisible();
  await page.evaluate(() => {
    const data = { kind: "progress", progress: { task: "Eliminating", done: 1, total: 4 } };
    window.heldBy.dispatchEvent(new MessageEvent("message", { data }));
  });
  await expect(lab.stepper).toContainText("Eliminating…25%");

  const ended = Promise.any(
    page.workers().map((worker) => new Promise((resolve) => worker.once("close", resolve))),
  );
  await lab.stepper.getByRole("button", { name: "Cancel" }).click();
  await ended;
  await expect(lab.stepper.getByRole("alert")).toContainText("Cancelled");
  await lab.button("Try again").click();
  await lab.expectEntries(lab.stepper, SOLVED);
});

import { expect, test } from "./lab.ts";

/** What the message names, and a script that takes it from the browser. */
const LACKS = {
  "WebAssembly, which": () => delete window.WebAssembly,
  SIMD: () => Object.assign(WebAssembly, { validate: () => false }),
  "web workers": () => delete window.Worker,
  "compression streams": () => delete window.DecompressionStream,
  "the JavaScript of 2023": () => delete Array.prototype.toSorted,
  dialogs: () => delete window.HTMLDialogElement,
  "container queries": () => Object.assign(CSS, { supports: (query) => !query.includes("cqh") }),
  "mixed colours": () => Object.assign(CSS, { supports: (query) => !query.includes("color-mix") }),
};

for (const [feature, remove] of Object.entries(LACKS)) {
  test(`a browser is told that it lacks ${feature}`, async ({ page }) => {
    await page.addInitScript(remove);
    await page.goto("");
    await expect(page.getByRole("alert")).toContainText(feature);
    await expect(page.getByRole("alert")).toContainText("Firefox 121");
    await expect(page.locator("#app, main")).toHaveCount(0);
  });
}

test("without :has() the page works, under a warning that can be closed", async ({ lab, page }) => {
  await page.addInitScript(() => Object.assign(CSS, { supports: (query) => !query.includes(":has") }));
  await lab.open();
  await expect(page.getByRole("alert")).toContainText("too old to print");
  await lab.button("Close").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await lab.expectStep(0);
});

test("a current browser gets no warning", async ({ lab, page }) => {
  await lab.open();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

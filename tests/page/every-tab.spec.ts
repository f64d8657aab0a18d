import { readdirSync, readFileSync } from "node:fs";
import { expect, Lab, PHONE, test } from "./lab.ts";

const VIEWS = new URL("../../www/views/", import.meta.url);
const TABS = readdirSync(VIEWS);
const titleOf = (id) => id[0].toUpperCase() + id.slice(1);
const hasOwnBar = (id) => /\bBar\b/.test(readFileSync(new URL(`${id}/tab.tsx`, VIEWS), "utf8"));

/** The text of the tab in view, without the time that a large answer took. */
const shownOn = async (page) =>
  (await page.locator("main").textContent()).replace(/Worked out in .*?\d m?s/, "");

test("each folder of views is a tab", async ({ lab, page }) => {
  await lab.open();
  await expect(page.getByRole("navigation").getByRole("button")).toHaveCount(TABS.length);
});

for (const title of TABS.map(titleOf)) {
  test(`${title} is accessible in light and dark, and on a phone`, async ({ lab, page }) => {
    await lab.open();
    await lab.tab(title);
    await lab.expectAccessible();
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize(PHONE);
    await lab.expectAccessible();
    await lab.expectNoSidewaysScroll();
  });

  test(`each example of ${title} fits a phone, and its link shows the same`, async ({
    lab,
    page,
    browser,
  }) => {
    test.slow();
    await page.setViewportSize(PHONE);
    await lab.open();
    await lab.tab(title);
    const elsewhere = new Lab(await browser.newPage({ viewport: PHONE }));
    const examples = page.locator(`:popover-open [data-group="${title}"]`);
    await lab.button("Examples").click();
    await expect(page.locator(":popover-open .menu")).toBeVisible();
    const count = await examples.count();
    await page.keyboard.press("Escape");

    for (let index = 0; index < count; index++) {
      await lab.button("Examples").click();
      await examples.nth(index).click();
      await lab.settled();
      await lab.expectNoSidewaysScroll();
      await elsewhere.page.goto("about:blank");
      await elsewhere.open(await lab.link());
      await expect.poll(() => shownOn(elsewhere.page)).toBe(await shownOn(page));
    }
    await elsewhere.page.close();
  });
}

for (const title of TABS.filter((id) => !hasOwnBar(id)).map(titleOf)) {
  test(`${title} survives a mistake in the field bar`, async ({ lab, page }) => {
    await lab.open();
    await lab.tab(title);
    const before = await page.locator("main").textContent();
    await lab.p.fill("6");
    await expect(lab.p).toHaveAttribute("aria-invalid", "true");
    await lab.p.fill("3");
    await expect(page.locator("main")).toHaveText(before);
  });
}

test("the theme follows the system until it is switched", async ({ lab, page }) => {
  const brightness = () =>
    page.locator("body").evaluate((body) => Number(/\d+/.exec(getComputedStyle(body).backgroundColor)[0]));
  await page.emulateMedia({ colorScheme: "dark" });
  await lab.open();
  expect(await brightness()).toBeLessThan(50);
  await lab.button("Switch between light and dark").click();
  expect(await brightness()).toBeGreaterThan(200);
});

test("the examples can be searched, and Enter opens the first that is found", async ({ lab, page }) => {
  await lab.open();
  await lab.button("Examples").click();
  const search = page.getByLabel("Search the examples");
  await expect(search).toBeFocused();
  await search.fill("zzz");
  await expect(page.getByText("No example matches")).toBeVisible();
  await search.fill("gf(2^8) utf-8");
  await expect(page.locator(".menu-item")).toHaveCount(1);
  await lab.expectAccessible();
  await search.press("Enter");
  await expect(page.getByLabel("Plaintext")).toHaveValue("Évariste");
});

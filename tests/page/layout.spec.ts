import { createHash } from "node:crypto";
import { expect, type Lab, linkTo, PHONE, SIDEWAYS, test } from "./lab.ts";
import { layoutFaults } from "./layout-faults.ts";

const SCREENS = [
  [375, 667],
  [683, 384],
  [768, 1024],
  [1024, 768],
  [1366, 768],
  [1920, 1080],
];

/** The order of the BN254 curve. */
const LARGE = 21888242871839275222246405745257275088548364400416034343698204186575808495617n;
const FIELDS = {
  "GF(7)": [7n, 1n],
  "GF(3^3)": [3n, 3n],
  "GF(2^8)": [2n, 8n],
  "a 254-bit field": [LARGE, 1n],
};

/** The steps whose working is the longest. */
const SCALE = 2;
const ELIMINATE = 3;
const MATRICES = [
  ["GF(7)", 3, ELIMINATE],
  ["GF(7)", 12, ELIMINATE],
  ["GF(3^3)", 4, ELIMINATE],
  ["GF(3^3)", 7, SCALE],
  ["GF(2^8)", 5, SCALE],
  ["GF(2^8)", 10, ELIMINATE],
  ["a 254-bit field", 3, ELIMINATE],
  ["a 254-bit field", 12, SCALE],
] as const;

/** Each opens a panel that is longer than a small screen. */
const MENUS = ["Examples", "Help", /^About/, /^Modulus /, "Copy as, or download: inverse"];

const OTHER_VIEWS = [
  ["GF(2^8)", "polynomials", { view: "list" }],
  ["a 254-bit field", "polynomials", { view: "list" }],
  ["GF(3^3)", "polynomials", { view: "sieve", step: 1 }],
  ["GF(3^3)", "polynomials", { view: "interpolation", over: "field", step: 2 }],
  ["GF(7)", "polynomials", { view: "recurrence", step: 8 }],
  ["GF(2^8)", "field", { view: "elements" }],
  ["GF(7)", "field", { view: "tables" }],
  ["GF(2^8)", "field", { view: "subfields", step: 3 }],
  ["GF(2^8)", "calculator", { view: "inverse", a: "0x53", step: 2 }],
  ["GF(7)", "cipher", { step: 3 }],
  ["GF(7)", "codes", { step: 1 }],
  ["GF(7)", "codes", { section: "reedSolomon", step: 1 }],
  ["GF(7)", "codes", { section: "linear", step: 3 }],
  ["GF(3^3)", "practice", { kind: "matrix", level: 2 }],
] as const;

function workIn(name: keyof typeof FIELDS, tab: string, state: object) {
  const [p, t] = FIELDS[name];
  return linkTo({ tab, field: { p: String(p), t: String(t), modulus: "" }, slices: { [tab]: state } });
}

/** Entries from all over the field, the same in every run. */
function matrixIn(name: keyof typeof FIELDS, n: number) {
  const [p, t] = FIELDS[name];
  const entry = (i: number) => BigInt(`0x${createHash("sha256").update(String(i)).digest("hex")}`) % p ** t;
  const cells = Array.from({ length: n }, (_, i) =>
    Array.from({ length: n }, (_, j) => `${entry(i * n + j)}`),
  );
  return { rows: n, columns: n, cells };
}

/** Resizes the one page through every screen, as it stands and then presented. */
async function expectSound(lab: Lab, link: string) {
  const { page } = lab;
  // A window that fills the screen cannot be resized.
  await page.addInitScript(() => delete Element.prototype.requestFullscreen);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.open(link);
  const faults = [];
  for (const mode of ["in the page", "presented"]) {
    if (mode === "presented") await page.keyboard.press("p");
    for (const [width, height] of SCREENS) {
      await page.setViewportSize({ width, height });
      await lab.settled();
      const found = await page.evaluate(layoutFaults);
      faults.push(...found.map((fault) => `${width} × ${height}, ${mode}: ${fault}`));
    }
  }
  expect(faults).toEqual([]);
}

test.describe("on every screen nothing overlaps, and nothing is clipped without a cue", () => {
  for (const [field, n, step] of MATRICES) {
    test(`${n} × ${n} over ${field}`, ({ lab }) =>
      expectSound(lab, workIn(field, "matrix", { matrix: matrixIn(field, n), step })));
  }
  for (const [field, tab, state] of OTHER_VIEWS) {
    test(`${tab} ${JSON.stringify(state)} over ${field}`, ({ lab }) =>
      expectSound(lab, workIn(field, tab, state)));
  }
});

test("a menu that scrolls shows that it does", async ({ lab, page }) => {
  await lab.open(workIn("GF(2^8)", "matrix", { matrix: matrixIn("GF(2^8)", 2) }));
  await page.setViewportSize(SIDEWAYS);
  for (const name of MENUS) {
    await lab.button(name).click();
    await expect(page.locator(":popover-open .scroll-cue").first()).toBeVisible();
    // A menu's list arrives after the menu opens, and its cue a frame later.
    await expect.poll(() => page.evaluate(layoutFaults), { message: String(name) }).toEqual([]);
    await page.keyboard.press("Escape");
  }
});

test("the input and the answer each take the full width in one click", async ({ lab, page }) => {
  await lab.open(workIn("GF(7)", "matrix", { matrix: matrixIn("GF(7)", 12) }));
  for (const [what, card] of [
    ["input", "Matrix"],
    ["answer", "Inverse"],
  ]) {
    await lab.button(`Full width for the ${what}`).click();
    await lab.settled();
    expect((await lab.region(card).boundingBox()).width).toBeGreaterThan(1300);
    await expect(lab.region(card).locator(".scroll-cue")).toHaveCount(0);
    expect(await page.evaluate(layoutFaults)).toEqual([]);
  }
  await page.setViewportSize(PHONE);
  await lab.button("Answer").click();
  await expect(lab.region("Inverse")).toBeInViewport({ ratio: 0.9 });
});

test("the check sees each kind of fault, once a style brings it about", async ({ lab, page }) => {
  await page.setViewportSize(SIDEWAYS);
  await lab.open(workIn("GF(2^8)", "matrix", { matrix: matrixIn("GF(2^8)", 5), step: 3 }));
  for (const [style, fault] of [
    [".scroll-cue { display: none }", "is clipped at the right"],
    [".step-sentence { position: relative; top: 3em }", "overlaps"],
    [".working > div { position: static !important }", "last line is cut off"],
    [".step-table { max-height: 3em }", "rows of the table are in view"],
    ['.step-head [role="columnheader"] { top: 100% !important }', "sinks into the table"],
    ["main { min-width: 50rem }", "scrolls sideways"],
  ]) {
    const sheet = await page.addStyleTag({ content: style });
    expect((await page.evaluate(layoutFaults)).join("\n")).toContain(fault);
    await sheet.evaluate((element: Element) => element.remove());
  }
});

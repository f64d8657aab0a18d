import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { readWork, Unreadable, writeWork } from "../../www/keeping/format.ts";
import { readFragment, writeFragment } from "../../www/keeping/link.ts";
import { matrixSlice } from "../../www/views/matrix/slice.ts";
import { expect, linkTo, test } from "./lab.ts";

const FILE = readFileSync(new URL("frozen/v1-file.json", import.meta.url), "utf8");
const SLICES = [matrixSlice];
/** How many times longer than usual to go on. */
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const ODD_VALUES = [
  null,
  true,
  0,
  -1,
  1,
  2.5,
  64,
  65,
  1e9,
  1e308,
  "",
  " ",
  "x",
  "$",
  "\\",
  "\ud800",
  "__proto__",
  [],
  [[]],
  [null],
  {},
];

/** A seeded generator of whole numbers below a bound. */
function generator(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

function damageText(text, random) {
  const at = random(text.length);
  const insert = [String.fromCharCode(32 + random(95)), "", text.slice(random(text.length)).slice(0, 12)][
    random(3)
  ];
  return text.slice(0, at) + insert + (random(8) ? text.slice(at + random(3)) : "");
}

/** Replaces one value, at any depth. */
function damageValue(value, random) {
  const keys = typeof value === "object" && value !== null ? Object.keys(value) : [];
  if (keys.length === 0 || random(6) === 0) return ODD_VALUES[random(ODD_VALUES.length)];
  const key = keys[random(keys.length)];
  return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: damageValue(value[key], random) });
}

function expectRefusal(error, input) {
  if (!(error instanceof Unreadable)) throw new Error(`${error} on ${input}`);
}

if (SCALE > 1) test.describe.configure({ timeout: 0 });

test("a damaged link is refused, and never read as other work", async () => {
  const random = generator(1963);
  const fragment = await writeFragment(FILE);
  expect(await readFragment(`${fragment}).`)).toBe(FILE);
  const cuts = Array.from(fragment, (_, length) => fragment.slice(0, length));
  for (const cut of cuts) await expect(readFragment(cut)).rejects.toThrow("cut off");
  for (let round = 0; round < 1500 * SCALE; round++) {
    const damaged = damageText(fragment, random);
    await readFragment(damaged).then(
      (json) => expect(json).toBe(FILE),
      (error) => expectRefusal(error, damaged),
    );
  }
});

test("a damaged file is refused, or gives work that saves and reads back the same", () => {
  const random = generator(1997);
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < 6000 * SCALE; round++) {
    const json = round % 2 ? damageText(FILE, random) : JSON.stringify(damageValue(JSON.parse(FILE), random));
    let doc: ReturnType<typeof readWork>;
    try {
      doc = readWork(json, SLICES);
    } catch (error) {
      expectRefusal(error, json);
      outcomes.refused++;
      continue;
    }
    expect(readWork(JSON.stringify(writeWork(doc, SLICES)), SLICES)).toMatchObject(doc);
    outcomes.read++;
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(200);
});

test("files made to do harm are refused", () => {
  const nested = `${"[".repeat(100_000)}${"]".repeat(100_000)}`;
  for (const harm of [`"rows": 2, "deep": ${nested}`, '"rows": 1e9']) {
    expect(() => readWork(FILE.replace('"rows": 2', harm), SLICES)).toThrow(Unreadable);
  }
  for (const name of ["__proto__", "constructor"]) {
    expect(() => readWork(FILE.replace('"step"', `"${name}"`), SLICES)).toThrow(Unreadable);
    expect(() => readWork(FILE.replace('"matrix": {', `"${name}": {`), SLICES)).toThrow(Unreadable);
  }
});

test("no damage to any tab's part of a link breaks the page", async ({ lab, page }) => {
  test.slow();
  const random = generator(2010);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.open();
  const works = [];
  for (const title of await page.getByRole("navigation").getByRole("button").allTextContents()) {
    await lab.tab(title);
    works.push(
      JSON.parse(inflateSync(Buffer.from((await lab.link()).split("#v1.")[1], "base64url")).toString()),
    );
  }
  for (const work of works) {
    for (let round = 0; round < 25 * SCALE; round++) {
      const slices = { [work.tab]: damageValue(work.slices[work.tab], random) };
      await lab.open(linkTo({ ...work, slices }));
      await expect(page.getByText("could not be drawn"), JSON.stringify(slices)).toHaveCount(0);
    }
  }
});

import { expect, type Lab, PHONE, test } from "./lab.ts";

async function openSection(lab: Lab, name: string) {
  await lab.open();
  await lab.tab("Codes");
  await lab.button(name).click();
  await lab.settled();
}

async function goToEnd(lab: Lab) {
  await lab.settled();
  await lab.goToStep(Number(await lab.stepper.getByRole("slider").getAttribute("max")));
}

test("a message comes back by any method, until too many rows are lost", async ({ lab, page }) => {
  await openSection(lab, "Lost data");
  const disks = lab.region("Disks");
  await disks.getByLabel("Message").fill("Évariste Galois");
  await disks.getByRole("button", { name: /^Lose row 1/ }).click();
  await page.getByLabel("Invert by").selectOption("cycle");
  await goToEnd(lab);
  await expect(disks.locator("output")).toHaveText("Évariste Galois");
  await expect(lab.sentence).toContainText("The message is back: “Évariste Galois”");
  await disks.getByRole("button", { name: /^Lose row 7/ }).click();
  await expect(disks.getByRole("alert")).toContainText("Too many rows are lost");
  await expect(lab.sentence).toContainText("only 3 equations");
});

test("a matrix that is not MDS shows its singular submatrix", async ({ lab }) => {
  await openSection(lab, "MDS");
  await expect(lab.region("Matrix to test")).toContainText("rows 1, 3, 6 and columns 1, 4, 5");
  await lab.example(/A store that can lose data/);
  await expect(lab.region("Disks").getByRole("alert")).toContainText("dependent");
  await lab.example(/MixColumns is MDS/);
  await expect(lab.region("Matrix to test")).toContainText("It is MDS");
});

test("the Golay code is one click away, and a tie is not guessed", async ({ lab, page }) => {
  await openSection(lab, "Linear");
  await lab.button("Hamming, Golay").click();
  await page.getByRole("button", { name: /Golay \[24, 12\]/ }).click();
  await expect(lab.region("About the code")).toContainText("d = 8");
  await expect(lab.region("Weights").getByRole("row", { name: "8 759" })).toBeVisible();
  await page.getByLabel("Received", { exact: true }).fill("1111".padEnd(24, "0"));
  await expect(lab.region("Words").getByRole("alert")).toContainText("6 codewords tie");
});

test("symbols are damaged and erased by clicking, and mended by either method", async ({ lab, page }) => {
  await openSection(lab, "Reed–Solomon");
  await lab.example(/A damaged QR code/);
  const words = lab.region("Words");
  await expect(words.getByRole("list", { name: "Codeword" })).toContainText("1653621219323754199135");
  await words.getByRole("button", { name: /^Position 1:/ }).click();
  await expect(words).toContainText("The errors at positions 1, 2, 5, 20 are mended");
  await page.getByLabel("Locator by").selectOption("berlekamp-massey");
  await goToEnd(lab);
  await expect(lab.sentence).toContainText("so it is a codeword");
  await words.getByRole("button", { name: /^Position 3:/ }).click();
  await expect(words.getByRole("alert")).toContainText("undecodable");
});

test("a g that does not divide is refused beside those that do, and the conventions are a choice", async ({
  lab,
  page,
}) => {
  await openSection(lab, "Cyclic");
  await page.getByLabel("Generator g").fill("x^2 + x + 1");
  await expect(lab.region("Code").getByRole("alert")).toContainText("a multiple of 3");
  await lab.region("Cyclic codes").getByRole("button", { name: "[7, 4]" }).first().click();
  await page.getByLabel("Message", { exact: true }).fill("1011");
  await page.getByLabel("Order of the coefficients").selectOption("lowest-first");
  await page.getByLabel("Where the message stands").selectOption("last");
  await expect(page.getByRole("list", { name: "Codeword" })).toHaveText("1001011");
  await lab.expectAccessible();
});

test("a generator in bits is asked about, and a CRC offers the length that fits the message", async ({
  lab,
  page,
}) => {
  await openSection(lab, "Cyclic");
  await lab.example(/A CRC/);
  await page.getByLabel("Generator g").fill("10011");
  await lab.button(/^Bits/).click();
  await page.getByLabel("Message", { exact: true }).fill("1101011011");
  await expect(lab.region("Words").getByRole("alert")).toContainText("make n = 14");
  await page.getByLabel("Length n").fill("14");
  await expect(page.getByRole("list", { name: "Codeword" })).toHaveText("11010110111110");
});

test("a file brings its matrix and field into the section alone, and a hidden code shows nothing", async ({
  lab,
  page,
}) => {
  await openSection(lab, "Linear");
  await lab.button("Paste or open").click();
  const buffer = Buffer.from("matrix(GF(2), [[1, 1, 1, 1, 1]])");
  await page
    .locator("input[type=file]")
    .last()
    .setInputFiles({ name: "g.sage", mimeType: "text/plain", buffer });
  await lab.button("Switch field and use it").click();
  await expect(lab.region("About the code")).toContainText(/over GF\(2\).*d = 5/);
  await lab.button("Hide the answer").first().click();
  await expect(page.locator(".codes-more > *")).toHaveCount(1);
  await lab.tab("Matrix");
  await expect(lab.p).toHaveValue("3");
});

test("a sample can be read in any field, and a typed word keeps its notation", async ({ lab, page }) => {
  await openSection(lab, "MDS");
  await page.getByLabel("Size of the field GF").fill("7");
  await expect(lab.region("Matrix to test")).toContainText("It is not MDS");
  await lab.button("Reed–Solomon").click();
  await page.getByLabel("Message", { exact: true }).fill("0x5 0x2 0x1");
  await expect(page.getByRole("list", { name: "Codeword" })).toContainText("0x50x20x1");
  await lab.showAs("Power");
  await page.getByLabel("Message", { exact: true }).fill("α + 1, α, 1");
  await expect(page.getByRole("list", { name: "Codeword" })).toContainText("α^3α1");
});

test("the tabs fit one line of a phone", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await openSection(lab, "Linear");
  const tops = await page
    .getByRole("navigation")
    .getByRole("button")
    .evaluateAll((tabs) => tabs.map((tab) => tab.getBoundingClientRect().top));
  expect(new Set(tops).size).toBe(1);
  await lab.expectNoSidewaysScroll();
  await lab.expectAccessible();
});

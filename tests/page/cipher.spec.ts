import { expect, type Lab, PHONE, test } from "./lab.ts";

const output = (lab: Lab) => lab.region("Result").locator("output");
const table = (lab: Lab, name: string) => lab.stepper.getByRole("grid", { name, exact: true });
const choose = (lab: Lab, name: string, label: string) =>
  lab.page.getByRole("combobox", { name, exact: true }).selectOption({ label });

test.beforeEach(async ({ lab }) => {
  await lab.open();
  await lab.tab("Cipher");
});

test("it opens on HELP, and steps from text to text", async ({ lab, page }) => {
  await expect(output(lab)).toHaveText("HIAT");
  await expect(page.getByText("For teaching only")).toBeVisible();
  await lab.goToStep(2);
  await lab.expectEntries(lab.stepper.getByRole("grid"), "H, E, L, P; 7, 4, 11, 15");
  await lab.goToStep(3);
  await lab.expectEntries(table(lab, "c = K·p"), "7; 8");
  await expect(lab.working).toContainText("3·7 + 3·4");
  await lab.expectAccessible();
  await lab.goToStep(5);
  await expect(lab.sentence).toContainText("“HIAT”");
});

test("the conventions change the ciphertext, and decrypting undoes each", async ({ lab, page }) => {
  await choose(lab, "Vectors", "Rows: c = p·K");
  await expect(output(lab)).toHaveText("DPLE");
  await choose(lab, "Numbering", "A = 1");
  await expect(output(lab)).toHaveText("HWPL");
  await page.getByLabel("Plaintext").fill("act");
  await page.getByLabel("Symbol to pad with").pressSequentially("Z");
  await expect(lab.region("Result")).toContainText("padded with Z");
  await lab.button("Decrypt it").click();
  await expect(output(lab)).toHaveText("ACTZ");
  await lab.goToStep(3);
  await lab.expectEntries(table(lab, "K^−1"), "15, 17; 20, 9");
});

test("characters outside the alphabet are reported, and stay in the box", async ({ lab, page }) => {
  await page.getByLabel("Plaintext").fill("He lp!");
  await expect(lab.region("Message")).toContainText(
    "2 characters are left out, as the alphabet lacks the space and “!”",
  );
  await expect(lab.sentence).toContainText("2 characters are left out");
  await expect(output(lab)).toHaveText("HIAT");
  await expect(page.getByLabel("Plaintext")).toHaveValue("He lp!");
});

test("a message that cannot be padded or decrypted is refused once, beside it", async ({ lab, page }) => {
  const refused = async (cause: string) => {
    await expect(lab.region("Message").getByRole("alert")).toContainText(cause);
    await lab.settled();
    await expect(page.getByRole("alert")).toHaveCount(1);
  };
  await page.getByLabel("Plaintext").fill("ACT");
  await page.getByLabel("Symbol to pad with").fill("");
  await refused("The symbol to pad with is empty");
  await choose(lab, "Padding", "None");
  await refused("1 short");
  await lab.button("Decrypt").click();
  await page.getByLabel("Ciphertext").fill("HIA");
  await refused("Is part of it missing?");
  await choose(lab, "Alphabet", "Any text, as bytes in GF(2⁸)");
  await page.getByLabel("Ciphertext").fill("4g");
  await refused("pairs of hex digits");
});

test("a key with no inverse is refused with its determinant, and Random mends it", async ({ lab }) => {
  await lab.setMatrix("2, 4; 1, 3");
  await expect(lab.region("Key").getByRole("alert")).toContainText("2, shares the factor 2 with 26");
  await expect(output(lab)).toHaveCount(0);
  await lab.expectAccessible();
  await lab.button("Random").click();
  await expect(output(lab)).toHaveText(/^[A-Z]{4}$/);
});

test("a word makes a key, which the Matrix tab inverts", async ({ lab, page }) => {
  await lab.button("From a word").click();
  await page.getByLabel("Key word").fill("GYBNQKURP");
  await page.keyboard.press("Enter");
  await page.getByLabel("Plaintext").fill("ACT");
  await expect(output(lab)).toHaveText("POH");
  await lab.button("Invert it").click();
  await lab.expectEntries(page.getByRole("table", { name: /inverse/ }), "8, 5, 10; 21, 8, 21; 21, 12, 8");
});

test("bytes carry any text, and markup in it stays text", async ({ lab, page }) => {
  const text = "<b>$x^2$</b> \\ 世界 🙂";
  await choose(lab, "Alphabet", "Any text, as bytes in GF(2⁸)");
  await page.getByLabel("Plaintext").fill(text);
  await lab.settled();
  await lab.button("Decrypt it").click();
  await expect(page.getByLabel("Ciphertext")).toHaveValue(/^([0-9a-f]{2} ?){28}$/);
  await expect(output(lab)).toHaveText(text);
  await lab.stepper.getByRole("slider").press("End");
  await expect(lab.sentence).toContainText(text);
});

test("the user's own alphabet is checked, and may be a field", async ({ lab, page }) => {
  const problem = lab.region("Conventions").getByRole("alert");
  await choose(lab, "Alphabet", "Your own");
  await page.getByLabel("Symbols").fill("HELPH");
  await expect(problem).toContainText("“H” twice");
  await page.getByLabel("Symbols").fill("HELPXY");
  await choose(lab, "Arithmetic", "GF(6)");
  await expect(problem).toContainText("No field has 6 elements");
  await page.getByLabel("Symbols").fill("HELPXYZ");
  await expect(output(lab)).toHaveText("PYEY");
  await lab.button("Numbers").click();
  await lab.expectAccessible();
});

test("the key is recovered though the first blocks have no inverse", async ({ lab, page }) => {
  await page.setViewportSize(PHONE);
  await lab.example("Break a message");
  await lab.expectEntries(page.getByRole("table", { name: "Entries of the key found" }), "7, 8; 11, 11");
  await expect(output(lab)).toHaveText("SENDMOREMONEYX");
  await lab.goToStep(2);
  await expect(lab.sentence).toContainText("shares the factor 2 with 26");

  await page.getByLabel("Known to begin with").fill("SEND");
  await expect(lab.region("Result")).toContainText("2 keys fit");
  await lab.expectAccessible();
  await lab.expectNoSidewaysScroll();
  await page.getByLabel("Known to begin with").fill("SENDMORE");
  await lab.settled();
  await lab.button("Decrypt with this key").click();
  await expect(lab.cell(1, 2)).toHaveValue("8");
  await expect(output(lab)).toHaveText("SENDMOREMONEYX");
});

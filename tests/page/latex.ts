import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, type Lab } from "./lab.ts";

/** Marks a test that runs pdflatex. Where set-up cannot install that, `npm test` leaves these out and says so. */
export const NEEDS_LATEX = { tag: "@latex" };

/** Saves the LaTeX of the open preview, and gives its text. */
export async function downloadLatex(lab: Lab, path: string) {
  const download = lab.page.waitForEvent("download");
  await lab.button("Download LaTeX").click();
  await (await download).saveAs(path);
  return readFileSync(path, "utf8");
}

/** The LaTeX of the open preview makes a PDF, with nothing past the margins. */
export async function expectCompiles(lab: Lab, path: string) {
  await downloadLatex(lab, path);
  const { error, status, stdout } = spawnSync(
    "pdflatex",
    ["-halt-on-error", "-interaction=nonstopmode", path],
    {
      cwd: dirname(path),
      encoding: "utf8",
    },
  );
  if (error) throw error;
  expect.soft(status, stdout).toBe(0);
  expect.soft(stdout).toContain("Output written on");
  expect.soft(stdout).not.toContain("Overfull");
}

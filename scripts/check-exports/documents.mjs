// The forms that are opened and not run, in each notation.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Failure } from "../lib/run.mjs";
import { runOn } from "./program.mjs";

/** @typedef {import("./samples.mjs").Sample} Sample */

const NOTATIONS = /** @type {const} */ (["polynomial", "integer", "hex", "power"]);
const LATEX = {
  command: ["pdflatex", "-halt-on-error", "-interaction=nonstopmode"],
  file: "exports.tex",
  needs: "Debian's texlive-latex-base",
};
/** Commas, quotes and UTF-8. On opening, dates are detected and formulas run. On saving, cells are as shown. */
const CSV_FILTERS = [
  "--infilter=Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,false,false,false,0,true",
  ...["--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true"],
];
/** A formula, a long number and a date. Unless the spreadsheet changes each, the check could not fail. */
const CONTROLS = ["=1+1", "2305843009213693949", "1/2"];

/** @type {(samples: Sample[], folder: string) => string} */
export function checkLatex(samples, folder) {
  const displays = inEachNotation(samples, "latex");
  runOn(
    LATEX,
    `\\documentclass{article}\n\\begin{document}\n${displays.join("\n")}\\end{document}\n`,
    folder,
  );
  return `${displays.length} exports compile.`;
}

/** @type {(samples: Sample[], folder: string) => string} */
export function checkSpreadsheet(samples, folder) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  const program = {
    command: ["soffice", profile, "--headless", ...CSV_FILTERS, "--outdir", "saved"],
    file: "exports.csv",
    needs: "Debian's libreoffice-calc-nogui",
  };
  const exports = inEachNotation(samples, "csv");
  const opened = `${CONTROLS.join()}\r\n${exports.join("")}`;
  runOn(program, opened, folder);

  const saved = cellsOf(readFileSync(join(folder, "saved", program.file), "utf8"));
  for (const [i, cell] of cellsOf(opened).entries()) {
    if ((saved[i] !== cell) !== i < CONTROLS.length) {
      throw new Failure(
        `LibreOffice opened the cell ${cell} and saved ${saved[i]}, which it should not have.`,
      );
    }
  }
  return `${exports.length} exports are saved as they were opened.`;
}

/** @type {(samples: Sample[], form: "latex" | "csv") => string[]} */
function inEachNotation(samples, form) {
  return samples.flatMap(({ matrix, inField }) =>
    NOTATIONS.filter((notation) => inField || notation !== "power").map((notation) =>
      matrix.export(form, { notation }),
    ),
  );
}

/** @param {string} csv */
function cellsOf(csv) {
  return csv.split(/[,\r\n]+/).filter(Boolean);
}

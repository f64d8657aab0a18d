import { findProgram } from "../lib/programs.mjs";
import { output } from "../lib/run.mjs";
import { canInstallPackages, ensureDebianPackages } from "./system.mjs";

/** Those that worked solutions and worksheets load. */
const LATEX_PACKAGES = ["geometry", "amsmath", "amssymb", "graphicx", "xcolor", "colortbl"];

/**
 * pdflatex and its packages, installed with apt if need be.
 * @returns {Promise<boolean>} whether LaTeX can be compiled
 */
export async function ensureLatex() {
  if (!hasLatex() && canInstallPackages()) await ensureDebianPackages(["texlive-latex-recommended"], "LaTeX");
  return hasLatex();
}

function hasLatex() {
  const files = LATEX_PACKAGES.map((name) => `${name}.sty`);
  return findProgram("pdflatex") !== undefined && output(["kpsewhich", ...files]) !== undefined;
}

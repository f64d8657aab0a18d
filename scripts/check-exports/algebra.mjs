// Each program runs the exports as they are. For each it prints one line: the codes of the entries of M, and
// then those of its inverse if it is 3 × 3. Only the inverse shows that the modulus is ours.
import { Failure } from "../lib/run.mjs";
import { runOn } from "./program.mjs";

/** @typedef {import("./samples.mjs").Sample} Sample */

const GALOIS = {
  command: [process.env.PYTHON ?? "python3"],
  file: "exports.py",
  needs: "galois from PyPI, for python3 or the Python that the PYTHON setting names",
};
const GAP = { command: ["gap", "-q", "-b", "--quitonbreak"], file: "exports.g", needs: "Debian's gap-core" };
const PARI = { command: ["gp", "-q", "-f"], file: "exports.gp", needs: "Debian's pari-gp" };

/** @param {Sample["matrix"]} matrix */
const inverts = (matrix) => matrix.rows === 3;

/** @type {(samples: Sample[], folder: string) => string} */
export function checkGalois(samples, folder) {
  const inFields = samples.filter(({ inField }) => inField);
  const jobs = inFields.map(
    ({ matrix }) =>
      `${matrix.export("galois")}print(M.tolist()${inverts(matrix) ? ", numpy.linalg.inv(M).tolist()" : ""})`,
  );
  return compare(inFields, runOn(GALOIS, ["import numpy", ...jobs].join("\n"), folder));
}

/** @type {(samples: Sample[], folder: string) => string} */
export function checkGap(samples, folder) {
  const jobs = samples.map(
    ({ matrix, p }) =>
      `${matrix.export("gap")}Print(List(Flat([M${inverts(matrix) ? ", M^-1" : ""}]), a -> code(a, F, ${p})), "\\n");`,
  );
  const script = `SetPrintFormattingStatus("*stdout*", false);
z := 0;;
code := function(a, F, p)
  local digits;
  if Size(F) = p then return Int(a); fi;
  if IsFFE(a) then digits := Coefficients(Basis(F, List([1 .. LogInt(Size(F), p)], i -> z^(i - 1))), a);
  else digits := ExtRepOfObj(a); fi;
  return ValuePol(List(digits, Int), p);
end;;
${jobs.join("\n")}
QUIT;`;
  return compare(samples, runOn(GAP, script, folder));
}

/** @type {(samples: Sample[], folder: string) => string} */
export function checkPari(samples, folder) {
  const jobs = samples.map(
    ({ matrix, p }) =>
      `${matrix.export("pari")}print(codes(M, ${p})${inverts(matrix) ? `, codes(invert(M), ${p})` : ""});`,
  );
  const script = `code(a, p) = if(type(a) == "t_FFELT", subst(a.pol, 'z, p), lift(a));
codes(M, p) = vector(#M~, i, vector(#M, j, code(M[i, j], p)));
invert(M) = if(type(M[1, 1]) == "t_FFELT", M^-1, matinvmod(lift(M), M[1, 1].mod));
${jobs.join("\n")}
quit`;
  return compare(samples, runOn(PARI, script, folder));
}

/** @type {(samples: Sample[], printed: string) => string} */
function compare(samples, printed) {
  const lines = printed.trim().split("\n");
  for (const [i, { name, matrix }] of samples.entries()) {
    const matrices = inverts(matrix) ? [matrix, matrix.inverse()] : [matrix];
    const expected = matrices.flatMap((each) => each.toArray({ notation: "integer" }).flat()).join(" ");
    if (lines[i]?.match(/\d+/g)?.join(" ") !== expected) {
      throw new Failure(`Over ${name} the codes should be ${expected}, but the program printed ${lines[i]}.`);
    }
  }
  return `${samples.length} matrices mean the same.`;
}

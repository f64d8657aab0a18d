// npm run check:exports [-- [--quick] [galois] [gap] [pari] [latex] [spreadsheet]]
// Runs exported matrices in the programs that they are written for. Each must be installed.
import { parseArgs } from "node:util";
import { loadLibrary } from "./bench/lib/library.mjs";
import { buildEngine } from "./build/engine.mjs";
import { buildLibrary } from "./build/library.mjs";
import { checkGalois, checkGap, checkPari } from "./check-exports/algebra.mjs";
import { checkLatex, checkSpreadsheet } from "./check-exports/documents.mjs";
import { makeSamples } from "./check-exports/samples.mjs";
import { choose } from "./lib/choose.mjs";
import { main } from "./lib/run.mjs";
import { inScratch } from "./lib/scratch.mjs";
import { ensureNpmPackages, useTools } from "./setup/index.mjs";

const CHECKS = {
  galois: checkGalois,
  gap: checkGap,
  pari: checkPari,
  latex: checkLatex,
  spreadsheet: checkSpreadsheet,
};

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { quick: { type: "boolean" } },
  });
  const checks = choose(CHECKS, positionals);
  useTools();
  await ensureNpmPackages();
  await buildEngine(values);
  await buildLibrary();
  const samples = makeSamples(await loadLibrary());
  for (const [name, check] of checks) {
    console.log(`${name}: ${await inScratch((folder) => check(samples, folder))}`);
  }
});

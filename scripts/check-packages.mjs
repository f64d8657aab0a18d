// npm run check:packages [-- [tarball] [git] [crate]]
// Uses the packages as another project would, outside the checkout. The git trials take the last commit.
import { parseArgs } from "node:util";
import { choose } from "./lib/choose.mjs";
import { main, step } from "./lib/run.mjs";
import { inScratch } from "./lib/scratch.mjs";
import { tryCrate } from "./packages/crate.mjs";
import { tryGitUrl, tryTarball } from "./packages/npm.mjs";
import { ensureChromium, ensureNpmPackages, useTools } from "./setup/index.mjs";

const TRIALS = { tarball: tryTarball, git: tryGitUrl, crate: tryCrate };

await main(async () => {
  const trials = choose(TRIALS, parseArgs({ allowPositionals: true }).positionals);
  useTools();
  await ensureNpmPackages();
  await ensureChromium();
  for (const [name, trial] of trials) await step(`Trying the package: ${name}`, () => inScratch(trial));
});

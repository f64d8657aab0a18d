// npm run bench [-- [--install-peers] [--field ORDER]… [--rounds N] [--against PAGE] [TOPIC]…]
// A topic is a file in scripts/bench. Its default export measures something and returns Markdown.
import { existsSync, readdirSync } from "node:fs";
import { cpus, type } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { installPeers } from "./bench/peers/index.mjs";
import { buildEngine } from "./build/engine.mjs";
import { buildLibrary } from "./build/library.mjs";
import { buildPage } from "./build/page.mjs";
import { choose } from "./lib/choose.mjs";
import { Failure, main } from "./lib/run.mjs";
import { ensureChromium, ensureNpmPackages, useTools } from "./setup/index.mjs";

const FOLDER = join(import.meta.dirname, "bench");

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      "install-peers": { type: "boolean" },
      field: { type: "string", multiple: true, default: [] },
      rounds: { type: "string", default: "5" },
      against: { type: "string" },
    },
  });
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Failure("--rounds takes a whole number, 1 or more.");
  const { against } = values;
  if (against && !existsSync(against)) throw new Failure("--against takes another build's index.html.");
  const files = readdirSync(FOLDER).filter((name) => name.endsWith(".mjs"));
  const topics = choose(Object.fromEntries(files.map((name) => [basename(name, ".mjs"), name])), positionals);

  useTools();
  await ensureNpmPackages();
  await ensureChromium();
  if (values["install-peers"]) await installPeers();
  await buildEngine({});
  await buildLibrary();
  await buildPage();

  console.log(
    `\nMeasured on ${cpus()[0]?.model.trim()} (${cpus().length} cores), ${type()}, Node ${process.versions.node}.`,
  );
  for (const [, file] of topics) {
    const { default: measure } = await import(pathToFileURL(join(FOLDER, file)).href);
    console.log(`\n${await measure({ fields: values.field, rounds: Number(values.rounds), against })}`);
  }
});

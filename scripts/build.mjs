// npm run build [-- [--quick] [engine] [page] [library]]
import { parseArgs } from "node:util";
import { buildEngine } from "./build/engine.mjs";
import { buildLibrary } from "./build/library.mjs";
import { buildPage } from "./build/page.mjs";
import { choose } from "./lib/choose.mjs";
import { main } from "./lib/run.mjs";
import { useTools } from "./setup/index.mjs";

const PARTS = { engine: buildEngine, page: buildPage, library: buildLibrary };

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { quick: { type: "boolean" } },
  });
  const parts = choose(PARTS, positionals);
  useTools();
  for (const [, build] of parts) await build(values);
});

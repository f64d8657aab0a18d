// npm start [-- [--quick] [--port N]]
import { parseArgs } from "node:util";
import { buildEngine } from "./build/engine.mjs";
import { buildPage } from "./build/page.mjs";
import { main } from "./lib/run.mjs";
import { readPort, servePage } from "./lib/serve.mjs";
import { useTools } from "./setup/index.mjs";

await main(async () => {
  const { values } = parseArgs({ options: { quick: { type: "boolean" }, port: { type: "string" } } });
  const port = readPort(values.port);
  useTools();
  await buildEngine(values);
  await buildPage();
  await servePage(port);
});

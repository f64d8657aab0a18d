import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { PAGE } from "./paths.mjs";
import { Failure } from "./run.mjs";

const USUAL_PORT = 8256;

/** @param {string | undefined} text the value of --port */
export function readPort(text) {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Failure(`--port takes a number from 0 to 65535, not "${text}".`);
}

/**
 * Serves the built page to this machine alone. It is read at each request, so a reload shows a new build.
 * @param {number} [port] by default the usual one, or any free one if that is taken
 */
export async function servePage(port) {
  const server = createServer(async (request, response) => {
    const wanted = /^\/(index\.html)?(\?|$)/.test(request.url ?? "");
    const page = wanted ? await readFile(PAGE).catch(() => undefined) : undefined;
    response.writeHead(page ? 200 : 404, {
      "Content-Type": "text/html; charset=utf-8",
      "Cache-Control": "no-cache",
    });
    response.end(page ?? "Not found");
  });

  /** @param {number} number */
  const listen = (number) => once(server.listen(number, "127.0.0.1"), "listening");
  await listen(port ?? USUAL_PORT).catch((error) => {
    if (port === undefined) return listen(0);
    throw new Failure(`Cannot serve on port ${port} (${error.code}). Choose another, or leave out --port.`);
  });
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`\nGalois Lab is at http://localhost:${address.port}/\nPress Ctrl+C to stop.`);
}

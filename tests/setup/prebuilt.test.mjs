// Downloads of tools, from a mirror on this machine.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { inScratch } from "../../scripts/lib/scratch.mjs";

const RELEASE = { programs: ["tool", "runner"], version: "1.2.3", archive: "maker/tool.tar.gz" };
const DOWNLOAD = `
  import { downloadRelease } from "${new URL("../../scripts/setup/prebuilt.mjs", import.meta.url)}";
  console.log(await downloadRelease(${JSON.stringify(RELEASE)}));`;

/** An archive of programs, each of which prints the version given for it. */
function archiveOf(versions) {
  return inScratch((folder) => {
    fs.mkdirSync(join(folder, "release"));
    for (const [name, version] of Object.entries(versions)) {
      fs.writeFileSync(join(folder, "release", name), `#!/bin/sh\necho ${name} ${version}\n`, {
        mode: 0o755,
      });
    }
    return execFileSync("tar", ["-czf", "-", "release"], { cwd: folder });
  });
}

/** Downloads from a mirror that redirects, as GitHub does, to this body or else to nothing. */
async function download(body) {
  const server = createServer((request, response) => {
    if (request.url === `/${RELEASE.archive}`) response.writeHead(302, { Location: "/stored" }).end();
    else response.writeHead(body && request.url === "/stored" ? 200 : 404).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await inScratch(async (cache) => {
      const mirror = `http://127.0.0.1:${server.address().port}`;
      const env = {
        ...process.env,
        XDG_CACHE_HOME: cache,
        GALOIS_LAB_RELEASES: mirror,
        no_proxy: "127.0.0.1",
      };
      const { stdout } = await promisify(execFile)(
        process.execPath,
        ["--input-type=module", "-e", DOWNLOAD],
        { env },
      );
      const bin = join(cache, "galois-lab/tools/bin");
      const names = fs.existsSync(bin) ? fs.readdirSync(bin).sort() : [];
      return { stdout, installed: names.map((name) => execFileSync(join(bin, name), { encoding: "utf8" })) };
    });
  } finally {
    server.close();
  }
}

test("a release's programs are installed, and run", async () => {
  const { stdout, installed } = await download(
    await archiveOf({ tool: "1.2.3", runner: "1.2.3", other: "1.2.3" }),
  );
  assert.match(stdout, /\ntrue\n$/);
  assert.deepEqual(installed, ["runner 1.2.3\n", "tool 1.2.3\n"]);
});

const FAULTS = {
  "is missing": async () => undefined,
  "is a login page": async () => "<html>Sign in to this network</html>",
  "is cut short": async () => (await archiveOf({ tool: "1.2.3", runner: "1.2.3" })).subarray(0, 90),
  "lacks a program": () => archiveOf({ tool: "1.2.3" }),
  "holds another version": () => archiveOf({ tool: "1.2.3", runner: "1.2.4" }),
};

for (const [fault, body] of Object.entries(FAULTS)) {
  test(`a download that ${fault} installs nothing, and leaves the tool to be compiled`, async () => {
    const { stdout, installed } = await download(await body());
    assert.match(stdout, /It will be compiled instead.\nfalse\n$/);
    assert.deepEqual(installed, []);
  });
}

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../lib/paths.mjs";
import { Failure, run, step } from "../lib/run.mjs";
import { ensureNpmPackages } from "../setup/index.mjs";
import { embedEngine } from "./embed-engine.mjs";
import { requireEngine } from "./engine.mjs";

const OUT = join(ROOT, "dist/library");

/** Makes dist/library: one ES module with the engine inside, and its types. */
export async function buildLibrary() {
  requireEngine();
  await ensureNpmPackages();
  await step("Building the library", async () => {
    await bundle();
    writeTypes();
  });
}

async function bundle() {
  // Imported this late because set-up may only just have installed it.
  const { build } = await import("vite");
  await build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    plugins: [embedEngine()],
    build: {
      target: "es2023",
      outDir: OUT,
      minify: false,
      lib: { entry: "www/library/index.ts", formats: ["es"], fileName: "index" },
    },
  });
}

/** Keeps only the declarations that index.d.ts leads to, which are the public API. */
function writeTypes() {
  const all = fs.mkdtempSync(join(tmpdir(), "galois-lab-types-"));
  try {
    run(["tsc", "--project", "www/library", "--outDir", all]);
    // A Set's loop also visits what is added on the way.
    const reached = new Set(["index"]);
    for (const name of reached) {
      const text = withEngineNames(fs.readFileSync(join(all, "library", `${name}.d.ts`), "utf8"));
      for (const [, imported = ""] of text.matchAll(/(?:from |import\()"([^"]+)"/g)) {
        const sibling = imported.match(/^\.\/([\w-]+)\.ts$/)?.[1];
        if (!sibling)
          throw new Failure(`The public types of ${name}.ts lead to "${imported}", which is private.`);
        reached.add(sibling);
      }
      fs.writeFileSync(join(OUT, `${name}.d.ts`), text.replaceAll('.ts"', '.js"'));
    }
  } finally {
    fs.rmSync(all, { recursive: true, force: true });
  }
}

/**
 * Spells out the lists of names, such as a task's methods, that these declarations take from the engine's.
 * @param {string} declarations
 */
function withEngineNames(declarations) {
  const engine = fs.readFileSync(join(ROOT, "pkg/galois_lab.d.ts"), "utf8");
  /** @param {string} type */
  const spell = (type) => {
    const [declaration] = engine.match(new RegExp(`type ${type} = ("[\\w-]+"( \\| )?)+;`)) ?? [];
    if (!declaration) throw new Failure(`The public types lead to the engine's ${type}, which is private.`);
    return declaration;
  };
  return declarations.replace(/import type \{ (.+) \} from "#wasm";/, (_, types) =>
    types.split(", ").map(spell).join("\n"),
  );
}

// The programs that build and test the WebAssembly. Each is found on PATH, or downloaded, or else compiled.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, TOOLS } from "../lib/paths.mjs";
import { findProgram, versionOf } from "../lib/programs.mjs";
import { Failure, givingWay, run, runAside, step } from "../lib/run.mjs";
import { inScratch } from "../lib/scratch.mjs";
import { downloadRelease, installProgram } from "./prebuilt.mjs";

const WASM_PACK = "0.15.1";
const GECKODRIVER = "0.37.1";
const LIBLZMA = "0.4.9";

/**
 * What the releases call each kind of machine.
 * @type {Record<string, { rust: string, mozilla: string }>}
 */
const PLATFORMS = {
  "linux x64": { rust: "x86_64-unknown-linux-musl", mozilla: "linux64" },
  "linux arm64": { rust: "aarch64-unknown-linux-musl", mozilla: "linux-aarch64" },
  "darwin x64": { rust: "x86_64-apple-darwin", mozilla: "macos" },
  "darwin arm64": { rust: "aarch64-apple-darwin", mozilla: "macos-aarch64" },
};
const PLATFORM = PLATFORMS[`${process.platform} ${process.arch}`];

/** Unoptimised, a tool compiles in half the time, and still runs fast enough. */
const UNOPTIMISED = {
  CARGO_PROFILE_DEV_DEBUG: "false",
  CARGO_PROFILE_DEV_DEBUG_ASSERTIONS: "false",
  CARGO_PROFILE_DEV_OVERFLOW_CHECKS: "false",
  CARGO_INCREMENTAL: "0",
};

/**
 * Finds a program that writes the JavaScript bindings: wasm-bindgen, or the stand-in in bindgen.rs.
 * @returns {Promise<(wasm: string, folder: string) => void>} what runs it
 */
export async function ensureBindgen() {
  const release = wasmBindgenRelease();
  const standIn = standInFor("bindgen", "wasm-bindgen-cli-support", release.version);

  if (
    versionOf("wasm-bindgen") === release.version ||
    (!findProgram(standIn.program) && (await downloadRelease(release)))
  ) {
    const flags = ["--target=web", "--omit-default-module-path", "--remove-name-section", "--no-demangle"];
    return (wasm, folder) => run(["wasm-bindgen", wasm, "--out-dir", folder, ...flags]);
  }
  await standIn.ensure();
  return (wasm, folder) => run([standIn.program, wasm, folder]);
}

/**
 * Finds a program that packs FILE into FILE.xz: xz, or the stand-in in xz.rs.
 * @returns {Promise<(file: string, level: number) => void>} what runs it
 */
export async function ensureXz() {
  if (findProgram("xz")) {
    // The options suit code that is not aligned to words. A checksum would only delay the page's start.
    return (file, level) =>
      run(["xz", `--lzma2=preset=${level},dict=4MiB,lc=4,pb=0`, "--check=none", "--keep", "--force", file]);
  }
  const standIn = standInFor("xz", "liblzma", LIBLZMA);
  await standIn.ensure();
  return (file, level) => run([standIn.program, String(level), file]);
}

/** wasm-pack, and the runner that it starts a browser's tests with. */
export async function ensureTestRunner() {
  const bindgen = wasmBindgenRelease();
  if (bindgen.programs.some((program) => versionOf(program) !== bindgen.version)) {
    await install(bindgen, "wasm-bindgen-cli");
  }
  const found = versionOf("wasm-pack");
  if (found && found.localeCompare(WASM_PACK, "en", { numeric: true }) >= 0) return;
  const archive =
    PLATFORM &&
    `wasm-bindgen/wasm-pack/releases/download/v${WASM_PACK}/wasm-pack-v${WASM_PACK}-${PLATFORM.rust}.tar.gz`;
  await install({ programs: ["wasm-pack"], version: WASM_PACK, archive }, "wasm-pack");
}

export async function ensureGeckodriver() {
  if (findProgram("geckodriver")) return;
  const archive =
    PLATFORM &&
    `mozilla/geckodriver/releases/download/v${GECKODRIVER}/geckodriver-v${GECKODRIVER}-${PLATFORM.mozilla}.tar.gz`;
  await install({ programs: ["geckodriver"], version: GECKODRIVER, archive }, "geckodriver");
}

/** The programs must be the very version of the crate, because the format between them is private. */
function wasmBindgenRelease() {
  const lock = readFileSync(join(ROOT, "Cargo.lock"), "utf8");
  const version = lock.match(/^name = "wasm-bindgen"\r?\nversion = "(.+)"/m)?.[1];
  if (!version) throw new Failure("Cargo.lock names no version of wasm-bindgen.");
  const archive =
    PLATFORM &&
    `wasm-bindgen/wasm-bindgen/releases/download/${version}/wasm-bindgen-${version}-${PLATFORM.rust}.tar.gz`;
  return { programs: ["wasm-bindgen", "wasm-bindgen-test-runner"], version, archive };
}

/**
 * @param {import("./prebuilt.mjs").Release} release
 * @param {string} crate What to compile if the download fails.
 */
async function install(release, crate) {
  if (await downloadRelease(release)) return;
  await step(`Compiling ${crate} ${release.version} into ${TOOLS} (about 90 seconds, once)`, () =>
    run(["cargo", "install", "--debug", "--force", "--root", TOOLS, `${crate}@${release.version}`], {
      env: UNOPTIMISED,
    }),
  );
}

/**
 * A few lines of Rust, in this folder, that call the crate behind a tool.
 * @param {string} name that of its file
 * @param {string} crate
 * @param {string} version
 */
function standInFor(name, crate, version) {
  const source = readFileSync(join(import.meta.dirname, `${name}.rs`), "utf8");
  const program = `${name}-${version}-${createHash("sha256").update(source).digest("hex").slice(0, 8)}`;
  const manifest = `
    package = { name = "stand-in", edition = "2024" }
    bin = [{ name = "stand-in", path = "main.rs" }]
    dependencies = { ${crate} = { version = "=${version}", default-features = false } }
    workspace = {}`;

  /** @param {string} folder */
  async function compile(folder) {
    writeFileSync(join(folder, "Cargo.toml"), manifest);
    writeFileSync(join(folder, "main.rs"), source);
    const build = ["cargo", "build", "--manifest-path", join(folder, "Cargo.toml"), "--target-dir", folder];
    await runAside(givingWay(build), { env: UNOPTIMISED });
    installProgram(join(folder, "debug/stand-in"), program);
  }

  async function ensure() {
    if (findProgram(program)) return;
    await step(`Compiling ${crate} ${version} into ${TOOLS} (once)`, () => inScratch(compile));
  }
  return { program, ensure };
}

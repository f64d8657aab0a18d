// The native libraries that we compare with: which fields each takes, and how to install and start it.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CACHE } from "../../lib/paths.mjs";
import { findProgram } from "../../lib/programs.mjs";
import { Failure, output, run, step } from "../../lib/run.mjs";
import { ensureDebianPackages, operatingSystem } from "../../setup/system.mjs";
import { askVersion, entrant } from "./driver.mjs";

const HOME = join(CACHE, "peers");
const VENV = join(HOME, "venv");
const CONDA = join(HOME, "conda");
/** conda-forge's builds are years newer than Debian's. */
const CONDA_PACKAGES = ["pari", "ntl", "m4ri", "m4rie", "fflas-ffpack", "openblas"];
const BUILD_TOOLS = ["g++", "pkg-config", "python3-venv"];
const DEBIAN_PACKAGES = [
  ...["pari-gp", "libntl-dev", "libm4ri-dev", "libm4rie-dev"],
  ...["fflas-ffpack", "libgivaro-dev", "libopenblas-dev"],
];
const PYTHON_PACKAGES = ["python-flint", "galois"];

/**
 * Those that tend to be faster come first, so that the slow ones can be stopped early.
 * @type {{ name: string, covers: (field: { p: bigint, t: number }) => boolean, command: () => string[] }[]}
 */
const PEERS = [
  {
    name: "M4RI",
    covers: ({ p, t }) => p === 2n && t === 1,
    command: () => compile("m4ri", "m4ri", "-lm4ri"),
  },
  {
    name: "M4RIE",
    covers: ({ p, t }) => p === 2n && t > 1 && t <= 16,
    command: () => compile("m4rie", "m4rie", "-lm4rie", "-lm4ri"),
  },
  {
    name: "FFLAS-FFPACK",
    covers: ({ p, t }) => t === 1 && p < 2n ** 32n,
    command: () => compile("fflas", "fflas-ffpack", "-lopenblas", "-lgivaro", "-lgmpxx", "-lgmp"),
  },
  { name: "FLINT", covers: ({ p, t }) => t === 1 && p > 2n, command: () => python("python.py", "FLINT") },
  // It compiles and uses tables up to this order. Over GF(p) it is no match for the others.
  {
    name: "galois",
    covers: ({ p, t }) => t > 1 && p ** BigInt(t) <= 2n ** 20n,
    command: () => python("python.py", "galois"),
  },
  // Over GF(2) its matrices take over 300 bits for each entry.
  {
    name: "PARI/GP",
    covers: ({ p, t }) => p > 2n || t > 1,
    command: () => gp("pari.gp"),
  },
  { name: "NTL", covers: () => true, command: () => compile("ntl", undefined, "-lntl") },
];

/** The two that have nearly every operation, with their drivers for lib/compare.mjs. */
export const GENERAL_PEERS = [
  { name: "PARI/GP", command: () => gp("general.gp") },
  { name: "FLINT", command: () => python("general.py") },
];

export async function installPeers() {
  const isDebian = operatingSystem().name === "debian";
  if (findProgram("micromamba")) {
    if (isDebian) await ensureDebianPackages(BUILD_TOOLS, "the benchmark's drivers");
    await step(`Installing ${CONDA_PACKAGES.join(", ")} into ${CONDA}`, () =>
      run(["micromamba", "create", "--yes", "--quiet", "-p", CONDA, "-c", "conda-forge", ...CONDA_PACKAGES]),
    );
  } else if (isDebian) {
    await ensureDebianPackages([...BUILD_TOOLS, ...DEBIAN_PACKAGES], "the benchmark's peers");
  } else {
    throw new Failure(
      "The peers can be installed for you with micromamba, or on Debian. Otherwise, install your system's " +
        `${[...BUILD_TOOLS, ...DEBIAN_PACKAGES].join(", ")}, and ${PYTHON_PACKAGES.join(" and ")} with pip.`,
    );
  }
  await step(`Installing ${PYTHON_PACKAGES.join(" and ")} into ${VENV}`, () => {
    run(["python3", "-m", "venv", VENV]);
    run([join(VENV, "bin/pip"), "install", "--quiet", ...PYTHON_PACKAGES]);
  });
}

/** The peers that run here, and the names of the rest. */
export async function findPeers() {
  const installed = [];
  const missing = [];
  for (const { name, covers, command } of PEERS) {
    const driver = command();
    const version = await askVersion(driver);
    if (version) installed.push({ name, version, covers, enter: entrant(name, driver) });
    else missing.push(name);
  }
  return { installed, missing };
}

/** @param {string} file */
function source(file) {
  return join(import.meta.dirname, file);
}

/**
 * @param {string} file
 * @param {...string} args
 */
export function python(file, ...args) {
  return [existsSync(VENV) ? join(VENV, "bin/python") : "python3", source(file), ...args];
}

/** @param {string} file */
function gp(file) {
  return [existsSync(CONDA) ? join(CONDA, "bin/gp") : "gp", "-q", "-f", "-s", "1G", source(file)];
}

/**
 * Compiles a C++ driver, once. Without its library no program comes of it, and the peer counts as missing.
 * @param {string} name
 * @param {string | undefined} pkgConfigName
 * @param {...string} libraries
 */
function compile(name, pkgConfigName, ...libraries) {
  const [lib, inConda] = [join(CONDA, "lib"), existsSync(CONDA)];
  const described = inConda ? [`--with-path=${join(lib, "pkgconfig")}`] : [];
  const version = pkgConfigName && output(["pkg-config", ...described, "--modversion", pkgConfigName]);
  // Not pkg-config's flags, which may choose code that was compiled for any processor over the headers.
  const places = inConda ? [`-I${join(CONDA, "include")}`, `-L${lib}`, `-Wl,-rpath,${lib}`] : [];
  const flags = [`-DLIBRARY_VERSION="${version ?? ""}"`, ...places, ...libraries];
  const inputs = [readFileSync(source(`${name}.cpp`)), readFileSync(source("serve.hpp")), ...flags];
  const program = join(
    HOME,
    `${name}-${createHash("sha256").update(inputs.join()).digest("hex").slice(0, 12)}`,
  );
  if (!existsSync(program)) {
    mkdirSync(HOME, { recursive: true });
    output(["g++", "-O2", "-march=native", source(`${name}.cpp`), "-o", program, ...flags]);
  }
  return [program];
}

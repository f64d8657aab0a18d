import { existsSync, readFileSync } from "node:fs";
import { Failure, output, run, step } from "../lib/run.mjs";

/**
 * The operating system: "macos", or a Linux distribution's name such as "debian", and its version.
 * @returns {{ name: string, version: string }}
 */
export function operatingSystem() {
  if (process.platform === "darwin") return { name: "macos", version: "" };
  const release = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  /** @param {string} key */
  const value = (key) => release.match(new RegExp(`^${key}="?([^"\\n]*)`, "m"))?.[1] ?? "";
  return { name: value("ID"), version: value("VERSION_ID") };
}

/** Whether apt is there, and can be run with no password. */
export function canInstallPackages() {
  return ["debian", "ubuntu"].includes(operatingSystem().name) && asRoot() !== undefined;
}

/** What goes before a command that needs root. Only in CI is sudo used unasked. */
function asRoot() {
  if (process.getuid?.() === 0) return [];
  return process.env.CI && output(["sudo", "-n", "true"]) !== undefined ? ["sudo", "-n"] : undefined;
}

/**
 * Installs those of the Debian packages that are missing. Without root, it says how to.
 * @param {string[]} packages
 * @param {string} purpose
 */
export async function ensureDebianPackages(packages, purpose) {
  const missing = packages.filter(
    (name) => output(["dpkg-query", "--status", name])?.includes("Status: install ok installed") !== true,
  );
  if (missing.length === 0) return;

  // With --no-remove, apt stops if a package of the user's would have to go.
  const install = ["apt-get", "install", "-y", "--no-install-recommends", "--no-remove", ...missing];
  const root = asRoot();
  if (!root) {
    throw new Failure(
      `Installing ${purpose} needs root. Run this, then try again:\n\n` +
        `  sudo apt-get update && sudo ${install.join(" ")}\n`,
    );
  }
  await step(`Installing ${purpose} with apt: ${missing.join(", ")} (about a minute)`, () => {
    run([...root, "apt-get", "update"]);
    // Automatic updates often hold the lock on a machine that has just started.
    run([...root, "env", "DEBIAN_FRONTEND=noninteractive", ...install, "-o", "DPkg::Lock::Timeout=600"]);
  });
}

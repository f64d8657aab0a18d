import { createHash } from "node:crypto";

const CHARSET = '<meta charset="utf-8">';

/**
 * A Vite plugin that gives the finished page a Content-Security-Policy: it may run its own scripts and the
 * engine, and may request nothing. It must come after the plugin that inlines them.
 * @returns {import("vite").Plugin}
 */
export function contentPolicy() {
  return {
    name: "content-policy",
    enforce: "post",
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const page = bundle["index.html"];
        if (page?.type !== "asset") return this.error("The bundle has no index.html.");
        const html = String(page.source);
        // A script with any other attribute first is data, and does not run.
        const scripts = [...html.matchAll(/<script(?: type="module"[^>]*)?>(.+?)<\/script>/gs)];
        if (scripts.length === 0 || !html.includes(CHARSET))
          return this.error("index.html lacks its scripts or its charset.");

        const hashes = scripts.map(
          ([, code = ""]) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`,
        );
        const policy = [
          "default-src 'none'",
          `script-src ${hashes.join(" ")} 'wasm-unsafe-eval'`,
          "worker-src blob:",
          "style-src 'unsafe-inline'",
          "img-src data: blob:",
          "font-src data:",
          "base-uri 'none'",
          "form-action 'none'",
        ].join("; ");
        page.source = html.replace(
          CHARSET,
          `${CHARSET}\n<meta http-equiv="Content-Security-Policy" content="${policy}">`,
        );
      },
    },
  };
}

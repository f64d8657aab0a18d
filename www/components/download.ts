/** Hands the user a file. */
export function download(name: string, content: BlobPart, type = "text/plain"): void {
  // Excel takes a file for UTF-8 only if it starts with the mark.
  const needsMark = name.endsWith(".csv") && typeof content === "string" && /\P{ASCII}/u.test(content);
  const href = URL.createObjectURL(new Blob([needsMark ? "\ufeff" : "", content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Safari reads the Blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

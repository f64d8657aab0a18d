/** Compiles the engine from the form that scripts/build/embed-engine.mjs packs it in. */
export async function unpackEngine(base64: string): Promise<WebAssembly.Module> {
  const binary = atob(base64);
  // A plain loop, because `Uint8Array.from` with a callback is many times slower.
  const compressed = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) compressed[i] = binary.charCodeAt(i);
  const stream = new Blob([compressed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

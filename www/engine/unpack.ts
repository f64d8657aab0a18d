/** Compiles the engine from the form that the build embeds it in: compressed, and then written in base64. */
export async function unpackEngine(
  base64: string,
  decompress: (compressed: ReadableStream<Uint8Array<ArrayBuffer>>) => ReadableStream<Uint8Array>,
): Promise<WebAssembly.Module> {
  const binary = atob(base64);
  // A plain loop, because `Uint8Array.from` with a callback is many times slower.
  const compressed = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) compressed[i] = binary.charCodeAt(i);
  const stream = decompress(new Blob([compressed]).stream());
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

/** The bytes of the engine as the build embeds it, which is compressed and then written in base64. */
export function embeddedBytes(base64: string): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new ReadableStream({
    start(stream) {
      stream.enqueue(decode(base64));
      stream.close();
    },
  });
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const native: unknown = Reflect.get(Uint8Array, "fromBase64");
  if (typeof native === "function") return native(base64);
  const binary = atob(base64);
  // A plain loop, because `Uint8Array.from` with a callback is many times slower.
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

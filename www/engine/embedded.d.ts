/** A file's bytes, compressed with gzip and then written in base64. See scripts/build/embed-engine.mjs. */
declare module "*?gzip-base64" {
  const packed: string;
  export default packed;
}

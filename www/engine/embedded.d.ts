/** A file's bytes, written in base64. See scripts/build/embed-engine.mjs. */
declare module "*?base64" {
  const packed: string;
  export default packed;
}

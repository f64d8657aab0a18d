// Takes a WebAssembly module apart as far as its functions, and puts it together with those in another order.
import { BinaryReader, bytesToString } from "wasmparser";

/**
 * @typedef {(Uint8Array | number)[]} Entry bytes, with each index of a function among them as a number
 * @typedef {{ id: number, entries: Entry[] }} Section
 * @typedef {object} Module
 * @property {Section[]} sections without the custom ones, such as the functions' names
 * @property {number} imported how many functions are imported: they have the first indices
 * @property {string[]} exportNames one for each entry of the exports
 */

export const SECTION = { custom: 0, signatures: 3, exports: 7, code: 10 };
/** These have an entry for each of their items. Any other section is one entry. */
const LISTS = [SECTION.signatures, SECTION.exports, SECTION.code];
const HEADER = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
const FUNCTION_KIND = 0;

/** What the reader has just read. Its package has these names for TypeScript's compiler alone. */
const READ = {
  moduleEnd: 2,
  sectionStart: 3,
  sectionEnd: 4,
  import: 12,
  signature: 13,
  export: 17,
  startFunction: 22,
  constantInstruction: 26,
  bodyStart: 28,
  instruction: 30,
  bodyEnd: 31,
};

/**
 * @param {Uint8Array} bytes with every number in its shortest form, as wasm-bindgen writes them
 * @returns {Module}
 */
export function readModule(bytes) {
  /** @type {Module} */
  const module = { sections: [], imported: 0, exportNames: [] };
  const reader = new BinaryReader();
  reader.setData(new Uint8Array(bytes).buffer, 0, bytes.length);
  /** @type {Section} */
  let section = { id: SECTION.custom, entries: [] };
  /** @type {Entry} */
  let entry = [];
  let taken = 0;

  const skipNumber = () => {
    taken += bytes.subarray(taken).findIndex((byte) => byte < 0x80) + 1;
  };
  /** @param {number} index the last thing that was read */
  const takeIndex = (index) => {
    entry.push(bytes.subarray(taken, reader.position - leb128(index).length), index);
    taken = reader.position;
  };
  const endEntry = () => {
    section.entries.push([...entry, bytes.subarray(taken, reader.position)]);
    entry = [];
    taken = reader.position;
  };

  while (reader.read() && reader.state !== READ.moduleEnd) {
    const item = /** @type {any} */ (reader.result);
    switch (Number(reader.state)) {
      case READ.sectionStart:
        section = { id: item.id, entries: [] };
        taken = reader.position;
        if (section.id !== SECTION.custom) module.sections.push(section);
        if (LISTS.includes(section.id)) skipNumber();
        break;
      case READ.sectionEnd:
        if (!LISTS.includes(section.id)) endEntry();
        break;
      case READ.import:
        if (item.kind === FUNCTION_KIND) module.imported++;
        break;
      case READ.export:
        module.exportNames.push(bytesToString(item.field));
        if (item.kind === FUNCTION_KIND) takeIndex(item.index);
        endEntry();
        break;
      case READ.startFunction:
        takeIndex(item.index);
        break;
      case READ.instruction:
      case READ.constantInstruction:
        if (item.funcIndex !== undefined) takeIndex(item.funcIndex);
        break;
      case READ.bodyStart:
        skipNumber();
        break;
      case READ.signature:
      case READ.bodyEnd:
        endEntry();
    }
  }
  if (reader.state !== READ.moduleEnd) throw reader.error ?? new Error("The module is cut off.");
  return module;
}

/**
 * @param {Module} module
 * @param {number[]} order the functions to keep, by their places in the code section
 */
export function writeModule({ sections, imported }, order) {
  const moved = new Map(order.map((from, to) => [imported + from, imported + to]));
  /** @param {Entry} entry */
  const written = (entry) =>
    Buffer.concat(entry.map((part) => (typeof part === "number" ? leb128(moved.get(part) ?? part) : part)));

  const contents = sections.flatMap(({ id, entries }) => {
    const followsOrder = id === SECTION.signatures || id === SECTION.code;
    const items = (followsOrder ? order.map((place) => entries[place] ?? []) : entries).map(written);
    const count = LISTS.includes(id) ? [leb128(items.length)] : [];
    const content = Buffer.concat([...count, ...(id === SECTION.code ? items.map(sized) : items)]);
    return [Uint8Array.of(id), sized(content)];
  });
  return Buffer.concat([HEADER, ...contents]);
}

/** @param {Uint8Array} bytes */
function sized(bytes) {
  return Buffer.concat([leb128(bytes.length), bytes]);
}

/**
 * @param {number} number
 * @returns {Uint8Array}
 */
function leb128(number) {
  return number < 0x80 ? Uint8Array.of(number) : Uint8Array.of(number | 0x80, ...leb128(number >>> 7));
}

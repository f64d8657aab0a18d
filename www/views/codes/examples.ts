import { gf, say } from "../../components/markup.ts";
import type { Example } from "../../shell/tab.ts";
import { sheetOf, tabulate } from "../../state/sheet.ts";
import { type CodesState, codesSlice, over, type Section } from "./slice.ts";

/** Opens a section on what differs from its defaults. */
function inSection<S extends Section>(section: S, part: Partial<CodesState[S]> = {}): Partial<CodesState> {
  return { section, [section]: { ...codesSlice.defaults[section], ...part } };
}

export const EXAMPLES: Example<CodesState>[] = [
  {
    title: "Rebuild lost disks",
    detail: say`An erasure code from a Cauchy matrix over ${gf(2, 8)}, the opening example`,
    state: {},
  },
  {
    title: "RAID 6",
    detail: "Two check rows: the sum, and the powers of x",
    state: inSection("storage", { family: "own", lost: [0, 3] }),
  },
  {
    title: "A store that can lose data",
    detail: "Powers of x under the identity look safe, but are not MDS",
    state: inSection("storage", {
      family: "own",
      message: "Six to spare, yet lost",
      own: sheetOf(tabulate(6, 5, (i, j) => `x^${i * j}`)),
      lost: [0, 3, 4, 6, 8, 9],
    }),
  },
  {
    title: "MixColumns is MDS",
    detail: "Every square submatrix of the AES matrix has an inverse",
    state: inSection("mds", {
      field: over("2^8", "hex", "0x11b"),
      matrix: sheetOf(["0x02, 0x03, 1, 1", "1, 0x02, 0x03, 1", "1, 1, 0x02, 0x03", "0x03, 1, 1, 0x02"]),
    }),
  },
  {
    title: "Find H from G",
    detail: say`A linear code over ${gf(3)}, with a dependent row, a swap of columns and the minus sign`,
    state: inSection("linear", { matrix: sheetOf(["1, 2, 0, 1, 1", "2, 1, 1, 0, 1", "0, 0, 1, 1, 2"]) }),
  },
  {
    title: "Decode by the syndrome",
    detail: "The Hamming code, with its coset leaders and standard array",
    state: inSection("linear", {
      field: over("2"),
      given: "parity-check",
      matrix: sheetOf(["0, 0, 0, 1, 1, 1, 1", "0, 1, 1, 0, 0, 1, 1", "1, 0, 1, 0, 1, 0, 1"]),
      task: "decode",
      damaged: [4],
    }),
  },
  {
    title: "The Golay code",
    detail: "A perfect cyclic code of length 23 mends three errors",
    state: inSection("cyclic", {
      length: 23,
      generator: "x^11 + x^9 + x^7 + x^6 + x^5 + x + 1",
      task: "decode",
      damaged: [1, 8, 20],
    }),
  },
  {
    title: "A CRC",
    detail: "The check bits are the remainder of a division",
    state: inSection("cyclic", {
      length: 11,
      shortened: true,
      message: "11010011",
      task: "encode",
      damaged: [],
    }),
  },
  {
    title: "A BCH code mends two errors",
    detail: "The locator by Berlekamp–Massey",
    state: { ...inSection("bch", { task: "decode" }), mending: "berlekamp-massey" },
  },
  {
    title: "A damaged QR code",
    detail: "Reed–Solomon, with three errors and two erasures among 26 bytes",
    state: inSection("reedSolomon", {
      field: over("2^8", "integer", "0x11d"),
      length: 26,
      dimension: 16,
      first: 0,
      message: "16 32 12 86 97 128 236 17 236 17 236 17 236 17 236 17",
      damaged: [1, 4, 19],
      erased: [9, 10],
    }),
  },
];

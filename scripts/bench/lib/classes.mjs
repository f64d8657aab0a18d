import { choose } from "../../lib/choose.mjs";

/**
 * @typedef {{ fields: string[], rounds: number, against?: string }} Options what the command line gives each topic
 * @typedef {{ order: string, n: number, modulus?: string }} Case `order` is p, p^t, 2^k-c or (2^k-c)^t
 * @typedef {Case & { target: number, neighbours: Case[] }} Class
 */

/**
 * One field for each class, with the most that our time may be over the fastest peer's. The neighbours show
 * that the speed holds for other primes, degrees, moduli and sizes; some lie just past a kernel's cut-off.
 * @type {Class[]}
 */
const CLASSES = [
  { order: "2", n: 4096, target: 1.5, neighbours: [{ order: "2", n: 3001 }] },
  {
    order: "2^8",
    n: 1024,
    target: 0.7,
    neighbours: [
      { order: "2^7", n: 1000 },
      { order: "2^8", n: 777, modulus: "0x11b" },
    ],
  },
  { order: "2^16", n: 512, target: 0.1, neighbours: [{ order: "2^15", n: 500 }] },
  {
    order: "251",
    n: 1024,
    target: 1,
    neighbours: [
      { order: "127", n: 777 },
      { order: "257", n: 1000 },
      { order: "3", n: 2048 },
      { order: "7", n: 2048 },
    ],
  },
  {
    order: "65521",
    n: 1024,
    target: 1,
    neighbours: [
      { order: "32003", n: 777 },
      { order: "65537", n: 1000 },
    ],
  },
  {
    order: "2^31-1",
    n: 512,
    target: 1.25,
    neighbours: [
      { order: "1000000007", n: 500 },
      { order: "2^32-5", n: 555 },
    ],
  },
  {
    order: "2^61-1",
    n: 256,
    target: 2,
    neighbours: [
      { order: "2^62-57", n: 250 },
      { order: "2^64-59", n: 300 },
    ],
  },
  { order: "2^64-59", n: 512, target: 1, neighbours: [{ order: "2^40-87", n: 500 }] },
  { order: "2^127-1", n: 256, target: 1, neighbours: [{ order: "2^96-17", n: 250 }] },
  { order: "2^254-245", n: 256, target: 1, neighbours: [{ order: "2^384-317", n: 150 }] },
  { order: "2^521-1", n: 128, target: 2, neighbours: [{ order: "2^1279-1", n: 64 }] },
  { order: "(2^64-59)^2", n: 128, target: 1, neighbours: [{ order: "(2^127-1)^3", n: 64 }] },
  {
    order: "7^3",
    n: 256,
    target: 0.1,
    neighbours: [
      { order: "5^4", n: 250 },
      { order: "11^3", n: 300 },
    ],
  },
  { order: "251^2", n: 256, target: 0.1, neighbours: [{ order: "257^2", n: 250 }] },
  {
    order: "2^250",
    n: 64,
    target: 0.7,
    neighbours: [
      { order: "2^233", n: 70 },
      { order: "2^283", n: 60 },
    ],
  },
];

/**
 * The classes that `--field` names, or all of them.
 * @param {Options} options
 */
export function chosenClasses({ fields }) {
  const chosen = new Map(choose(Object.fromEntries(CLASSES.map((row) => [row.order, row])), fields));
  return CLASSES.filter(({ order }) => chosen.has(order));
}

/** @param {Pick<Case, "order">} field */
export function primePower({ order }) {
  const [base = 0n, exponent = 1n, gap, t = 1n] = (order.match(/\d+/g) ?? []).map(BigInt);
  return gap ? { p: base ** exponent - gap, t: Number(t) } : { p: base, t: Number(exponent) };
}

/** @param {Omit<Case, "n">} field */
export function fieldName({ order, modulus }) {
  return `GF(${order.replace("-", " − ")})${modulus ? ` modulo ${modulus}` : ""}`;
}

/**
 * The arguments of the library's `Field`.
 * @param {Omit<Case, "n">} field
 * @returns {[string, string | undefined]}
 */
export function fieldArguments(field) {
  const { p, t } = primePower(field);
  return [`${p}^${t}`, field.modulus];
}

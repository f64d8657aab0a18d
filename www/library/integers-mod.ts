import { entryText } from "./arguments.ts";
import { engine } from "./engine.ts";
import { Ring } from "./ring.ts";
import type { Entry } from "./types.ts";

/** The integers modulo m. If m is prime they are a field, and whatever needs one takes them. */
export class IntegersMod extends Ring {
  /** The number m, in decimal. */
  readonly modulus: string;

  constructor(m: Entry) {
    const ring = engine().resolveIntegers(entryText(m, "The modulus"));
    super(ring);
    this.modulus = ring.characteristic;
  }
}

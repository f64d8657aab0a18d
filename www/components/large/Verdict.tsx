import type { JSX } from "preact";
import type { LargeInversion } from "#wasm";
import { Icon } from "../Icon.tsx";
import { Maths } from "../Maths.tsx";
import { math, say, sup } from "../markup.ts";

/** How long the inverse took, and how it was checked. */
export function Verdict({ inversion }: { inversion: LargeInversion }): JSX.Element {
  const { milliseconds, vectors, verified } = inversion;
  const tried =
    vectors === 1 ? say`a random vector ${math("v")}` : say`${vectors} random vectors ${math("v")}`;
  return (
    <section class="card" aria-label="Time and check">
      <h2 aria-live="polite">Inverted in {duration(milliseconds)}</h2>
      <p class={verified ? "good" : "bad"}>
        <Icon name={verified ? "check" : "warning"} />{" "}
        <Maths
          text={
            verified
              ? say`Checked with ${tried}: ${math("M·(M", sup("-1"), "·v) = v")}.`
              : `The check with ${tried} failed. Do not use this inverse.`
          }
        />
      </p>
      <p class="hint">
        <Maths
          text={say`A wrong inverse would pass at most once in ${math("2", sup(64))} times. The time leaves out reading and checking.`}
        />
      </p>
    </section>
  );
}

function duration(milliseconds: number): string {
  if (milliseconds < 1) return "under 1 ms";
  return milliseconds < 999.5 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

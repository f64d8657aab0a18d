import { type JSX, render } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Job, Notation } from "#wasm";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { hideAnswer } from "../../state/document.ts";
import { Maths } from "../Maths.tsx";
import { Paper } from "./PrintPreview.tsx";
import { NAME, Solution } from "./WorkedSolution.tsx";

/** The solution is fetched once the steps have stood still this long, so that it holds up none of them. */
const REST_MS = 200;

interface PrintoutProps {
  job: Job | undefined;
  notation: Notation;
  step: number;
}

/**
 * Makes the browser's own Print give the worked solution. A browser waits for nothing once printing starts,
 * so the solution is fetched ahead. It is drawn only for as long as the printing lasts.
 */
export function Printout({ job, notation, step }: PrintoutProps): null {
  const [rested, setRested] = useState<Job>();
  useEffect(() => {
    const timer = setTimeout(() => setRested(job), REST_MS);
    return () => clearTimeout(timer);
  }, [job, step]);
  const answer = useEngine("workedSolution", job && job === rested && [job, notation, "focus"]);

  const sheets = useRef<JSX.Element>(null);
  sheets.current = <Sheets answer={answer} />;
  useEffect(() => {
    const root = Object.assign(document.createElement("div"), { className: "printout" });
    const show = (printing: boolean): void => {
      // A preview that is open is printed as it is.
      const wanted = printing && !document.querySelector(".print-preview");
      render(wanted ? sheets.current : null, root);
      if (wanted) document.body.append(root);
      else root.remove();
    };
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("beforeprint", () => show(true), { signal });
    addEventListener("afterprint", () => show(false), { signal });
    matchMedia("print").addEventListener("change", ({ matches }) => show(matches), { signal });
    return () => {
      listening.abort();
      show(false);
    };
  }, []);
  return null;
}

function Sheets({ answer: { value, problem } }: { answer: Answer<"workedSolution"> }): JSX.Element {
  if (value && hideAnswer.value)
    return (
      <Paper>
        <h2>The problem</h2>
        <Solution {...value} worked={{ steps: value.worked.steps.slice(0, 1) }} />
        <p>The answer is hidden. Show it on the page to print the other steps.</p>
      </Paper>
    );
  return (
    <Paper>
      <h2>{NAME}</h2>
      {value ? (
        <Solution {...value} />
      ) : (
        <p>
          <Maths text={problem?.message ?? "It is still being worked out. Print again in a moment."} />
        </p>
      )}
    </Paper>
  );
}

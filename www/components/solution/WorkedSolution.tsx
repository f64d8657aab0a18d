import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Job, Notation, Working } from "#wasm";
import { useEngine } from "../../engine/hooks.ts";
import type { Result } from "../../engine/protocol.ts";
import { Maths } from "../Maths.tsx";
import { Select } from "../Select.tsx";
import { Answered } from "../Status.tsx";
import { LatexButtons } from "./LatexButtons.tsx";
import { Paper, PrintPreview } from "./PrintPreview.tsx";
import { WorkedSteps } from "./WorkedSteps.tsx";

export const NAME = "Worked solution";
const WORKING: { value: Working; label: string }[] = [
  { value: "none", label: "None" },
  { value: "focus", label: "One entry a step" },
  { value: "every", label: "Every new entry" },
];

interface WorkedSolutionProps {
  job: Job | undefined;
  notation: Notation;
}

/** A button that opens all the steps of a job, to print or to take as LaTeX. */
export function WorkedSolution({ job, notation }: WorkedSolutionProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const [title, setTitle] = useState("");
  const [working, setWorking] = useState<Working>("focus");
  const answer = useEngine("workedSolution", open && job && [job, notation, working]);
  const heading = title.trim() || NAME;

  return (
    <>
      <button
        type="button"
        class="small"
        aria-haspopup="dialog"
        disabled={!job}
        onClick={() => setOpen(true)}
      >
        {NAME}
      </button>
      {open && job && (
        <PrintPreview
          label={NAME}
          ready={Boolean(answer.value)}
          onClose={() => setOpen(false)}
          tools={
            <>
              <label class="labelled">
                Title
                <input
                  type="text"
                  placeholder={NAME}
                  value={title}
                  onInput={(event) => setTitle(event.currentTarget.value)}
                />
              </label>
              <Select label="Arithmetic" value={working} options={WORKING} onChange={setWorking} />
              <LatexButtons
                name="worked-solution"
                disabled={!answer.value}
                make={(call) => call("workedLatex", job, notation, working, heading)}
              />
            </>
          }
        >
          <Paper>
            <h2>{heading}</h2>
            <Answered answer={answer} class="worked-solution">
              {(solution) => <Solution {...solution} />}
            </Answered>
          </Paper>
        </PrintPreview>
      )}
    </>
  );
}

export function Solution({ setting, worked }: Result<"workedSolution">): JSX.Element {
  return (
    <>
      <p>
        <Maths text={setting} />
      </p>
      <WorkedSteps worked={worked} />
    </>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Part, WorksheetPlan } from "#wasm";
import { Icon } from "../../../components/Icon.tsx";
import { Maths } from "../../../components/Maths.tsx";
import { Select } from "../../../components/Select.tsx";
import { Answered } from "../../../components/Status.tsx";
import { LatexButtons } from "../../../components/solution/LatexButtons.tsx";
import { Paper, PrintPreview } from "../../../components/solution/PrintPreview.tsx";
import { useEngine } from "../../../engine/hooks.ts";
import { notation } from "../../../state/document.ts";
import { useField } from "../../../state/field.ts";
import { practiceSlice } from "../slice.ts";
import { PlanCard } from "./PlanCard.tsx";
import { VariantSheet } from "./VariantSheet.tsx";
import "./worksheets.css";

const KEYS = [
  { value: "solutions", label: "Worked solutions" },
  { value: "answers", label: "Answers only" },
] as const;

export function Worksheets(): JSX.Element {
  const field = useField();
  const plan = field && { ...practiceSlice.state.worksheet, field: field.spec, notation: notation.value };
  const handout = useEngine("makeWorksheet", plan && [plan, "sheets"]);
  const [part, setPart] = useState<Part>();

  return (
    <div class="workspace">
      <div class="side">
        <PlanCard />
      </div>
      <section class="card" aria-label="The first sheet">
        <div class="row">
          <button
            type="button"
            class="primary"
            aria-haspopup="dialog"
            disabled={!handout.latest}
            onClick={() => setPart("sheets")}
          >
            <Icon name="print" /> Sheets: print or LaTeX
          </button>
          <button
            type="button"
            aria-haspopup="dialog"
            disabled={!handout.latest}
            onClick={() => setPart("solutions")}
          >
            <Icon name="print" /> Key: print or LaTeX
          </button>
        </div>
        {!field && <p class="placeholder">The sheets appear once the field above is valid.</p>}
        <Answered answer={handout} class="stack practice-first-sheet">
          {({ notes, variants: [first] }) => (
            <>
              {notes.map((note, index) => (
                <p key={index} class="practice-notice">
                  <Maths text={note} />
                </p>
              ))}
              {first && <VariantSheet variant={first} />}
            </>
          )}
        </Answered>
      </section>
      {plan && part && <Preview plan={plan} part={part} onPart={setPart} />}
    </div>
  );
}

interface PreviewProps {
  plan: WorksheetPlan;
  part: Part;
  onPart(part: Part | undefined): void;
}

function Preview({ plan, part, onPart }: PreviewProps): JSX.Element {
  const handout = useEngine("makeWorksheet", [plan, part]);
  const isKey = part !== "sheets";
  return (
    <PrintPreview
      label={isKey ? "The key" : "The sheets"}
      ready={Boolean(handout.value)}
      onClose={() => onPart(undefined)}
      tools={
        <>
          {isKey && <Select label="Key" value={part} options={KEYS} onChange={onPart} />}
          <LatexButtons
            name={`worksheet-${plan.seed}${isKey ? "-key" : ""}`}
            disabled={!handout.value}
            make={(call) => call("worksheetLatex", plan, part)}
          />
        </>
      }
    >
      <Answered answer={handout} class="practice-papers">
        {({ variants }) =>
          variants.map((variant, index) => (
            <Paper key={index}>
              <VariantSheet variant={variant} />
            </Paper>
          ))
        }
      </Answered>
    </PrintPreview>
  );
}

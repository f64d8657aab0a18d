import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { CellRef, Explanation, Frame, Line, Role } from "#wasm";
import { useEngine } from "../../engine/hooks.ts";
import { Scroller } from "../Scroller.tsx";
import { Status } from "../Status.tsx";
import { Working } from "../Working.tsx";
import { useFit } from "./fit.ts";
import type { Scene } from "./Stage.tsx";
import type { Legend } from "./timeline.ts";

const NO_LINES: Line[] = [];

interface ExplanationPanelProps {
  scene: Scene;
  cell: CellRef | undefined;
  /** What to say while no cell is explained. */
  prompt: string;
  /** Buttons that stand beside the working. */
  actions?: ComponentChildren;
  legend: Legend;
  aside?(explanation: Explanation): ComponentChildren;
}

/** How the selected entry got its value, with the key to the colours beside it. */
export function ExplanationPanel(props: ExplanationPanelProps): JSX.Element {
  const { scene, cell, prompt, actions, legend, aside } = props;
  const answer = useEngine("explain", cell && [scene.job, scene.step, cell, scene.display]);
  const lines = answer.latest?.lines ?? NO_LINES;
  const panel = useRef<HTMLDivElement>(null);
  const working = useRef<HTMLDivElement>(null);
  useFit(panel, working, lines, [scene.job, scene.display.notation]);
  return (
    <div ref={panel} class="step-explanation">
      <Scroller
        view={working}
        class="step-working"
        role="region"
        aria-label="How this entry was computed"
        tabIndex={0}
      >
        <Status of={answer} />
        <Working lines={lines} pending={answer.pending} />
        {lines.length === 0 && !answer.problem && <p class="step-prompt">{prompt}</p>}
      </Scroller>
      <div class="step-aside">
        <Key frame={scene.frame} legend={legend} />
        {answer.latest && aside?.(answer.latest)}
        {actions}
        <p class="step-invitation">
          {lines.length > 0
            ? "Select any entry to see its working."
            : "Keys: ← and → step, Space plays, P presents."}
        </p>
      </div>
    </div>
  );
}

function Key({ frame, legend }: { frame: Frame; legend: Legend }): JSX.Element {
  const isUsed = (role: string): boolean =>
    frame.tables.some(({ rows }) => rows.some(({ cells }) => cells.some((cell) => cell.role === role)));
  return (
    <div class="step-key" aria-hidden="true">
      {(Object.keys(legend) as Role[]).filter(isUsed).map((role) => (
        <span key={role}>
          <span class="step-swatch" data-role={role} />
          {legend[role]}
        </span>
      ))}
    </div>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { useContext, useMemo, useRef, useState } from "preact/hooks";
import type { CellRef, Explanation, Job, Markup, Notation } from "#wasm";
import { Stale } from "../../engine/hooks.ts";
import { notation } from "../../state/document.ts";
import { toggleAnswer } from "../HideAnswer.tsx";
import { Maths } from "../Maths.tsx";
import { CoverButtons, PresentBar } from "../present/PresentBar.tsx";
import { presentingSteps } from "../present/state.ts";
import { Status } from "../Status.tsx";
import { Printout } from "../solution/Printout.tsx";
import { WorkedSolution } from "../solution/WorkedSolution.tsx";
import { About } from "./About.tsx";
import { Controls } from "./Controls.tsx";
import { useCover } from "./cover.ts";
import { ExplanationPanel } from "./ExplanationPanel.tsx";
import { useLead } from "./lead.ts";
import { Phases } from "./Phases.tsx";
import { usePlayback } from "./playback.ts";
import { type Scene, Stage } from "./Stage.tsx";
import { chapterIndex, legendAt, stepName } from "./timeline.ts";
import "./stepper.css";

export interface StepperProps {
  /** Nothing while the input is incomplete: `placeholder` then says why. */
  job: Job | undefined;
  /** True while the job is being recomputed from new input. */
  wait?: boolean;
  /** Counted from 0. A step past the end shows the last one. */
  step: number;
  onStep(step: number): void;
  /** Shows each element as its t locations. */
  storage?: boolean;
  /** In place of the field bar's. */
  notation?: Notation;
  /** What chooses that notation in a presentation, or false if nothing does. */
  notationMenu?: ComponentChildren;
  /** The tab's own controls, at the top right. */
  tools?: ComponentChildren;
  /** Stands beside the explanation of an entry. */
  aside?(explanation: Explanation): ComponentChildren;
  placeholder?: ComponentChildren;
  /** Names the field when presenting, if the job's is not the field bar's. */
  setting?: Markup;
}

/** Plays any of the engine's methods. All that it knows of one is the frames that the engine sends. */
export function Stepper(props: StepperProps): JSX.Element {
  const { job, wait, storage = false } = props;
  const display = { notation: props.notation ?? notation.value, storage };
  const { outline, timeline, frame, onWindow } = usePlayback(job, props.step, display, wait);
  const fetched = useMemo((): Scene | undefined => {
    if (!frame.latest || !frame.asked) return undefined;
    const [job, step, display, windows] = frame.asked;
    return { job, step, display, frame: frame.latest, windows };
  }, [frame.latest]);
  const cover = useCover(fetched, timeline?.last ?? 0);
  const { scene, next } = cover;

  const legend = timeline && scene ? legendAt(timeline, scene.step) : {};

  const { leads, takeLead } = useLead(Boolean(timeline));
  const presented = leads && presentingSteps.value;
  const step = Math.min(props.step, timeline?.last ?? 0);
  // A step that a scrub has passed already is drawn, but not explained.
  const outdated = useContext(Stale) || outline.pending || scene?.step !== step;

  const [choice, setChoice] = useState<{ scene: Scene; cell: CellRef }>();
  const chosen =
    choice?.scene.job === scene?.job && choice?.scene.step === scene?.step ? choice?.cell : undefined;
  const focus = chosen ?? scene?.frame.focus;
  const selected = focus && !cover.isCovered(focus) ? focus : undefined;
  const select = (cell: CellRef): void => {
    cover.uncover([cell]);
    setChoice(scene && { scene, cell });
  };

  // The tables are the costly part, and stay as they are while the next frame is on its way.
  const stage = useMemo(
    () =>
      scene && (
        <Stage
          scene={scene}
          legend={legend}
          selected={selected}
          isCovered={cover.isCovered}
          onSelect={select}
          onWindow={onWindow}
        />
      ),
    [scene, selected],
  );

  const card = useRef<HTMLElement>(null);
  const onStep = (to: number): void => {
    props.onStep(to);
    // On a phone the controls float in reach while the step itself is still below the screen.
    if (matchMedia("(width < 56rem), (height < 30rem)").matches)
      card.current?.scrollIntoView({ block: "nearest" });
  };

  const anyCovered = cover.covered.length > 0;
  const title = timeline && scene && timeline.chapters[chapterIndex(timeline, scene.step)]?.title;

  return (
    <section
      ref={card}
      class="card stepper"
      aria-label="Steps"
      data-presented={presented || undefined}
      onPointerDown={takeLead}
      onFocusIn={takeLead}
    >
      {presented && (
        <PresentBar setting={props.setting} notationMenu={props.notationMenu}>
          <CoverButtons />
        </PresentBar>
      )}
      <div class="card-head">
        <h2>
          <Maths text={title ?? "Steps"} />
        </h2>
        {!presented && props.tools}
        {!presented && outline.latest && <About outline={outline.latest} />}
        {!presented && <WorkedSolution job={outline.value && job} notation={display.notation} />}
      </div>
      {timeline && <Phases timeline={timeline} step={scene?.step ?? step} onStep={onStep} />}

      <div class="step-status">
        <Status of={outline} />
        <Status of={frame} />
      </div>
      {!job && !outline.pending && <div class="placeholder">{props.placeholder}</div>}

      <div class="step-scene" aria-busy={frame.pending}>
        {scene && timeline && (
          <Stale.Provider value={outdated}>
            <p class="step-sentence" aria-live="polite" aria-atomic="true">
              <span class="visually-hidden">{stepName(timeline, scene.step)}. </span>
              <Maths text={scene.frame.sentence} />
            </p>
            {stage}
            <ExplanationPanel
              scene={scene}
              cell={selected}
              prompt={
                anyCovered
                  ? "What goes under each question mark?"
                  : "Select any entry to see how it was computed."
              }
              actions={
                presented && anyCovered ? (
                  <button type="button" class="small" onClick={() => cover.uncover(cover.covered)}>
                    Reveal all
                  </button>
                ) : (
                  cover.hidesAnswer && (
                    <button type="button" class="small" onClick={toggleAnswer}>
                      Show it all
                    </button>
                  )
                )
              }
              legend={legend}
              aside={presented ? undefined : props.aside}
            />
          </Stale.Provider>
        )}
      </div>

      {leads && (
        <Printout job={outline.value && outline.asked?.[0]} notation={display.notation} step={step} />
      )}
      {timeline && (
        <Controls
          timeline={timeline}
          step={step}
          leads={leads}
          uncover={next && scene?.step === step ? () => select(next) : undefined}
          onStep={onStep}
        />
      )}
    </section>
  );
}

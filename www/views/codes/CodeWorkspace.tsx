import type { ComponentChildren, JSX } from "preact";
import type { Channel, CodeJob, CodeSpec } from "#wasm";
import { Select } from "../../components/Select.tsx";
import { Status } from "../../components/Status.tsx";
import { Switch } from "../../components/Switch.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { hideAnswer } from "../../state/document.ts";
import { MENUS } from "../../state/methods.ts";
import { CosetsCard } from "./CosetsCard.tsx";
import { FactsCard, MatricesCard } from "./FactsCard.tsx";
import { Steps } from "./Steps.tsx";
import type { Setting } from "./setting.ts";
import { type CodeSection, change, codesSlice } from "./slice.ts";
import { WeightsCard } from "./WeightsCard.tsx";
import { WordsCard } from "./WordsCard.tsx";

interface CodeWorkspaceProps {
  section: CodeSection;
  setting: Setting;
  /** Missing while what defines it cannot be read. */
  code: CodeSpec | undefined;
  wait?: boolean;
  /** The steps that come before encoding, and their name. */
  build: { label: string; job: CodeJob | undefined };
  /** The controls that define the code. */
  children: ComponentChildren;
  /** A card of the section's own, below the steps. */
  more?: ComponentChildren;
}

/** What the linear, cyclic, BCH and Reed–Solomon sections share. */
export function CodeWorkspace(props: CodeWorkspaceProps): JSX.Element {
  const { section, setting, wait, build } = props;
  const { notation } = setting;
  const { mending } = codesSlice.state;
  const { task, message, word, damaged, erased } = codesSlice.state[section];
  const hasRoots = section === "bch" || section === "reedSolomon";

  const facts = useEngine("describeCode", props.code && [props.code, notation], wait);
  // Everything else is about the code that was described, so that a code that is refused is refused only once.
  const code = facts.latest && facts.asked?.[0];
  const channel: Channel | undefined = code && { code, message, word, damaged, erased };
  const encoded = useEngine("encodeTyped", code && [code, message, notation], facts.pending);
  const received = useEngine(
    "receiveWord",
    channel && (word.trim() !== "" || !encoded.problem) && [channel, notation],
    encoded.pending,
  );

  const jobs: Record<typeof task, CodeJob | undefined> = {
    build: section === "cyclic" || code ? build.job : undefined,
    encode: code && encoded.latest && { task: "encode", code, message },
    decode:
      channel &&
      received.latest &&
      (hasRoots ? { task: "mend", channel, method: mending } : { task: "syndrome", channel }),
  };
  const job = jobs[task];
  const tasks = [
    { value: "build", label: build.label },
    { value: "encode", label: "Encode" },
    { value: "decode", label: "Decode" },
  ] as const;

  return (
    <>
      <div class="workspace codes-tab">
        <div class="side">
          <section class="card" aria-label="Code">
            {props.children}
            <Status of={facts} />
          </section>
          <WordsCard
            section={section}
            channel={channel}
            notation={notation}
            encoded={encoded}
            received={received}
          />
        </div>
        <Steps
          setting={setting}
          job={job && { code: job }}
          wait={received.pending}
          placeholder={`The steps appear once the ${code ? (task === "encode" ? "message" : "word") : "code"} is put right.`}
          tools={
            <>
              {hasRoots && task === "decode" && (
                <Select
                  label="Locator by"
                  hideLabel
                  value={mending}
                  options={MENUS.mending}
                  onChange={(mending) => codesSlice.set({ mending })}
                />
              )}
              <Switch
                label="Steps to show"
                value={task}
                options={tasks}
                onChange={(task) => change(section, { task })}
              />
            </>
          }
        />
      </div>
      <div class="codes-more">
        {props.more}
        {code && facts.latest && (
          <FactsCard code={code} facts={facts.latest} notation={notation} wait={facts.pending} />
        )}
        {code && facts.latest && !hideAnswer.value && (
          <>
            <WeightsCard code={code} wait={facts.pending} />
            <MatricesCard facts={facts.latest} stale={facts.pending} />
            {!hasRoots && (
              <CosetsCard code={code} facts={facts.latest} notation={notation} wait={facts.pending} />
            )}
          </>
        )}
      </div>
    </>
  );
}

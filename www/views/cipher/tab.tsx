import type { JSX } from "preact";
import type { CipherJob } from "#wasm";
import { Stepper } from "../../components/stepper/Stepper.tsx";
import type { Legend } from "../../components/stepper/StepTable.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { defineTab } from "../../shell/tab.ts";
import { cellsOf } from "../../state/sheet.ts";
import { useAlphabet } from "./alphabets.ts";
import { CipherBar, CipherNotationMenu } from "./CipherBar.tsx";
import { EXAMPLES } from "./examples.ts";
import { KeyCard } from "./KeyCard.tsx";
import { MessageCard } from "./MessageCard.tsx";
import { ResultCard } from "./ResultCard.tsx";
import { cipherSlice } from "./slice.ts";
import "./cipher.css";

const CODING: Legend = {
  "pivot-row": "this block",
  multiplier: "key",
  changed: "new",
  spent: "padding",
  result: "result",
};
const RECOVERY: Legend = {
  pivot: "pivot",
  "pivot-row": "in use",
  multiplier: "multiplier",
  changed: "new",
  blocked: "no pivot",
  result: "key",
};

/** Other failures, such as a message too long to step through, leave the result standing. */
const REFUSALS = ["invalid-argument", "not-determined", "out-of-range", "size-mismatch", "syntax"];

function View(): JSX.Element {
  const { method, plain, coded, key, size, vectors, padding, filler, step } = cipherSlice.state;
  const { spec, notation, extension, description } = useAlphabet();
  const field = description.latest?.field;
  const recovering = method === "recover";

  const reading = useEngine(
    "readGrid",
    !recovering && field && [field, cellsOf(key), false, notation],
    description.pending,
  );
  const matrix = reading.latest?.matrix;
  const inverse = useEngine("inverse", matrix && [matrix], reading.pending);
  const asked: (CipherJob & { topic: "cipher" }) | undefined =
    field && (recovering || inverse.latest)
      ? {
          topic: "cipher",
          method,
          alphabet: spec,
          vectors,
          padding: padding === "symbol" ? filler : padding,
          plain,
          coded,
          key: matrix,
          size,
        }
      : undefined;
  // What stops both the steps and the result is said once, beside the message.
  const { pending: wait, problem } = useEngine("outline", asked && [asked], inverse.pending);
  const refusal = problem && REFUSALS.includes(problem.code) ? problem : undefined;
  const job = refusal ? undefined : asked;

  return (
    <div class="workspace cipher-tab">
      <div class="side">
        <MessageCard alphabet={description.problem ? undefined : spec} refusal={refusal} />
        {!recovering && <KeyCard alphabet={spec} field={field} reading={reading} inverse={inverse} />}
        <ResultCard job={job} wait={wait} notation={notation} />
        <p class="hint cipher-warning">
          <strong>For teaching only.</strong> A few known blocks give the key away, so never use the Hill
          cipher to keep a secret.
        </p>
      </div>
      <Stepper
        job={job}
        wait={wait}
        step={step}
        onStep={(step) => cipherSlice.set({ step })}
        notation={notation}
        notationMenu={extension && <CipherNotationMenu />}
        legend={recovering ? RECOVERY : CODING}
        setting={description.latest?.setting}
        placeholder={`The steps appear once ${!field ? "the alphabet above is valid" : refusal ? "the problem beside the message is put right" : "the key can be read and has an inverse"}.`}
      />
    </div>
  );
}

export default defineTab({
  title: "Cipher",
  order: 5,
  slice: cipherSlice,
  examples: EXAMPLES,
  Bar: CipherBar,
  View,
});

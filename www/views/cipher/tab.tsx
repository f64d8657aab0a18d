import type { JSX } from "preact";
import type { AlphabetSpec, CipherJob, MatrixData } from "#wasm";
import { Stepper } from "../../components/stepper/Stepper.tsx";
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

/** Other failures, such as a message too long to step through, leave the result standing. */
const REFUSALS = ["invalid-argument", "not-determined", "out-of-range", "size-mismatch", "syntax"];

/** `key` is missing until it is known to have an inverse. */
function jobFor(alphabet: AlphabetSpec, key: MatrixData | undefined): CipherJob | undefined {
  const { method, plain, coded, size, vectors, padding, filler } = cipherSlice.state;
  const conventions = { alphabet, vectors };
  if (method === "recover")
    return { ...conventions, task: "recover-key", size, plaintext: plain, ciphertext: coded };
  if (!key) return undefined;
  const coding = { ...conventions, key, padding: padding === "symbol" ? filler : padding };
  return method === "encode"
    ? { ...coding, task: "encrypt", text: plain }
    : { ...coding, task: "decrypt", text: coded };
}

function placeholder(hasAlphabet: boolean, isRefused: boolean): string {
  if (!hasAlphabet) return "The steps appear once the alphabet above is valid.";
  if (isRefused) return "The steps appear once the problem beside the message is put right.";
  return "The steps appear once the key can be read and has an inverse.";
}

function View(): JSX.Element {
  const { method, key, step } = cipherSlice.state;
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
  const asked = field && jobFor(spec, inverse.latest && matrix);
  // What stops both the steps and the result is said once, beside the message.
  const { pending: wait, problem } = useEngine("outline", asked && [{ cipher: asked }], inverse.pending);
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
        job={job && { cipher: job }}
        wait={wait}
        step={step}
        onStep={(step) => cipherSlice.set({ step })}
        notation={notation}
        notationMenu={extension && <CipherNotationMenu />}
        setting={description.latest?.setting}
        placeholder={placeholder(Boolean(field), Boolean(refusal))}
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

import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { AlphabetSpec } from "#wasm";
import { Icon } from "../../components/Icon.tsx";
import { VERBATIM } from "../../components/MathInput.tsx";
import { range } from "../../components/measure.ts";
import { Select } from "../../components/Select.tsx";
import { Problem } from "../../components/Status.tsx";
import { Switch } from "../../components/Switch.tsx";
import { useEngine } from "../../engine/hooks.ts";
import type { Failure } from "../../engine/protocol.ts";
import { cipherSlice, MAX_SIZE } from "./slice.ts";

const METHODS = [
  { value: "encode", label: "Encrypt" },
  { value: "decode", label: "Decrypt" },
  { value: "recover", label: "Find the key" },
] as const;

const SIZES = range(1, MAX_SIZE + 1).map((value) => ({ value, label: `${value} × ${value}` }));

interface MessageCardProps {
  /** Missing while the bar holds a mistake. */
  alphabet: AlphabetSpec | undefined;
  /** Why the message cannot be worked on. */
  refusal: Failure | undefined;
}

export function MessageCard({ alphabet, refusal }: MessageCardProps): JSX.Element {
  const { method, size } = cipherSlice.state;
  return (
    <section class="card" aria-label="Message">
      <Switch
        label="What to do"
        value={method}
        options={METHODS}
        onChange={(method) => cipherSlice.set({ method, step: 0 })}
      />
      {method !== "encode" && <MessageBox name="coded" label="Ciphertext" alphabet={alphabet} />}
      {method !== "decode" && (
        <MessageBox
          name="plain"
          label={method === "encode" ? "Plaintext" : "Known to begin with"}
          alphabet={alphabet}
        />
      )}
      {method === "recover" && (
        <Select
          label="Size of the key"
          value={size}
          options={SIZES}
          onChange={(size) => cipherSlice.set({ size })}
        />
      )}
      {/* A box reports its own text that cannot be read. */}
      {refusal?.code !== "syntax" && <Problem problem={refusal} />}
    </section>
  );
}

interface MessageBoxProps {
  name: "plain" | "coded";
  label: string;
  alphabet: AlphabetSpec | undefined;
}

function MessageBox({ name, label, alphabet }: MessageBoxProps): JSX.Element {
  const id = useId();
  const text = cipherSlice.state[name];
  const leftOut = useEngine(
    "leftOut",
    alphabet && [alphabet, text, name === "coded" ? "ciphertext" : "plaintext"],
  );
  return (
    <div class="cipher-box">
      <label for={id}>{label}</label>
      <textarea
        id={id}
        class="cipher-text"
        rows={2}
        {...VERBATIM}
        aria-describedby={`${id}-report`}
        aria-invalid={Boolean(leftOut.problem)}
        value={text}
        onInput={(event) => cipherSlice.set({ [name]: event.currentTarget.value }, name)}
      />
      <div id={`${id}-report`} aria-live="polite">
        <Problem problem={leftOut.problem} />
        {leftOut.latest && (
          <p class="cipher-left-out" aria-busy={leftOut.pending}>
            <Icon name="warning" /> {leftOut.latest}
          </p>
        )}
      </div>
    </div>
  );
}

import type { JSX } from "preact";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { Popover } from "../../components/Popover.tsx";
import { Select } from "../../components/Select.tsx";
import { Status } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { NOTATIONS } from "../../state/notations.ts";
import { ALPHABETS, type ChosenAlphabet, chooseAlphabet, useAlphabet } from "./alphabets.ts";
import { cipherSlice } from "./slice.ts";

const VECTORS = [
  { value: "column", label: "Columns: c = K·p" },
  { value: "row", label: "Rows: c = p·K" },
] as const;

const PADDINGS = [
  { value: "symbol", label: "A symbol" },
  { value: "repeat", label: "Repeat the last" },
  { value: "count", label: "A count (PKCS #7)" },
  { value: "none", label: "None" },
] as const;

/** Stands in for the field bar, as the alphabet decides the ring. It holds all that textbooks differ on. */
export function CipherBar(): JSX.Element {
  const { alphabet, fromOne, vectors, padding, filler } = cipherSlice.state;
  const chosen = useAlphabet();
  const { latest, pending } = chosen.description;
  const ring = useEngine("describeField", latest && [latest.field], pending);
  const first = alphabet === "own" ? "First" : "A";

  return (
    <section class="field-bar" aria-label="Conventions">
      <div class="field-controls cipher-bar">
        <p class="field-name" aria-busy={ring.pending}>
          <Maths text={ring.latest?.name ?? ""} />
        </p>
        <Select label="Alphabet" value={alphabet} options={ALPHABETS} onChange={chooseAlphabet} />
        <Popover label="Numbers">{() => <Numbers {...chosen} />}</Popover>
        {alphabet !== "bytes" && (
          <Select
            label="Numbering"
            hideLabel
            value={fromOne}
            options={[false, true].map((value) => ({ value, label: `${first} = ${Number(value)}` }))}
            onChange={(fromOne) => cipherSlice.set({ fromOne })}
          />
        )}
        <Select
          label="Vectors"
          value={vectors}
          options={VECTORS}
          onChange={(vectors) => cipherSlice.set({ vectors })}
        />
        <div class="row cipher-padding">
          <Select
            label="Padding"
            value={padding}
            options={PADDINGS}
            onChange={(padding) => cipherSlice.set({ padding })}
          />
          {padding === "symbol" && (
            <MathInput
              aria-label="Symbol to pad with"
              value={filler}
              onText={(text) =>
                cipherSlice.set({ filler: [...(text.replace(filler, "") || text)].at(-1) ?? "" }, "filler")
              }
            />
          )}
        </div>
      </div>
      {alphabet === "own" && <OwnAlphabet invalid={Boolean(chosen.description.problem)} />}
      <Status of={chosen.description} />
    </section>
  );
}

function OwnAlphabet({ invalid }: { invalid: boolean }): JSX.Element {
  const { symbols, galois } = cipherSlice.state;
  const count = [...symbols].length;
  return (
    <div class="row cipher-own">
      <label class="labelled" for="cipher-symbols">
        Symbols
        <MathInput
          id="cipher-symbols"
          value={symbols}
          invalid={invalid}
          onText={(symbols) => cipherSlice.set({ symbols, modulus: "" }, "symbols")}
        />
      </label>
      <Select
        label="Arithmetic"
        value={galois}
        options={[
          { value: false, label: `Modulo ${count}` },
          { value: true, label: `GF(${count})` },
        ]}
        onChange={(galois) => cipherSlice.set({ galois })}
      />
    </div>
  );
}

export function CipherNotationMenu(): JSX.Element {
  const notations = NOTATIONS.flatMap(({ value, label }) =>
    cipherSlice.keys.notation.guard(value) ? [{ value, label }] : [],
  );
  return (
    <Select
      label="Show as"
      value={cipherSlice.state.notation}
      options={notations}
      onChange={(notation) => cipherSlice.set({ notation })}
    />
  );
}

/** What each symbol stands for, and how that is worked with and shown. */
function Numbers({ extension, description }: ChosenAlphabet): JSX.Element {
  const { modulus } = cipherSlice.state;
  const { latest, pending, problem } = description;
  return (
    <div class="stack cipher-numbers">
      {extension && (
        <div class="row">
          <label class="labelled" for="cipher-modulus">
            Modulus
            <MathInput
              id="cipher-modulus"
              placeholder="default"
              value={modulus}
              invalid={Boolean(problem)}
              onText={(modulus) => cipherSlice.set({ modulus }, "modulus")}
            />
          </label>
          <CipherNotationMenu />
        </div>
      )}
      <Status of={description} />
      <p aria-busy={pending}>
        <Maths text={latest?.setting ?? ""} />
      </p>
      <dl aria-busy={pending}>
        {latest?.symbols.map(([symbol, number]) => (
          <div key={symbol}>
            <dt>{symbol}</dt>
            <dd>
              <Maths text={number} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

import type { JSX } from "preact";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { PresentBar } from "../../components/present/PresentBar.tsx";
import { Select } from "../../components/Select.tsx";
import { Status } from "../../components/Status.tsx";
import { Switch } from "../../components/Switch.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { NOTATIONS } from "../../state/notations.ts";
import { useSetting } from "./setting.ts";
import { change, codesSlice, SECTIONS, type SectionField } from "./slice.ts";

function setField(part: Partial<SectionField>, run: string): void {
  const { section } = codesSlice.state;
  change(section, { field: { ...codesSlice.state[section].field, ...part } }, run);
}

/** Stands in for the field bar, as each section has a field of its own. */
export function CodesBar(): JSX.Element {
  const { section } = codesSlice.state;
  const { order, modulus } = codesSlice.state[section].field;
  const { field, description } = useSetting();
  const isPrime = useEngine("describeField", field && [field]).latest?.degree === 1;
  const invalid = Boolean(description.problem);

  return (
    <section class="field-bar codes-bar" aria-label="Kind of code, and its field">
      <div class="field-controls">
        <Switch
          label="Kind of code"
          value={section}
          options={SECTIONS}
          onChange={(section) => codesSlice.set({ section, step: 0 })}
        />
        <label class="labelled codes-order" for="codes-order">
          GF
          <MathInput
            id="codes-order"
            aria-label="Size of the field GF"
            value={order}
            invalid={invalid}
            onText={(order) => setField({ order }, "order")}
          />
        </label>
        {(!isPrime || modulus !== "") && (
          <label class="labelled codes-modulus" for="codes-modulus">
            <span>Modulus</span>
            <MathInput
              id="codes-modulus"
              aria-label="Modulus"
              placeholder="default modulus"
              value={modulus}
              invalid={invalid && modulus !== ""}
              onText={(modulus) => setField({ modulus }, "modulus")}
            />
          </label>
        )}
        <SectionNotationMenu />
        <p class="hint codes-setting" aria-busy={description.pending}>
          <Maths text={description.latest ?? ""} />
        </p>
      </div>
      <Status of={description} />
      {invalid && modulus !== "" && (
        <button type="button" class="small" onClick={() => setField({ modulus: "" }, "default")}>
          Use the default modulus
        </button>
      )}
    </section>
  );
}

export function CodesPresentBar(): JSX.Element {
  const { description } = useSetting();
  return <PresentBar setting={description.latest ?? ""} notationMenu={<SectionNotationMenu />} />;
}

export function SectionNotationMenu(): JSX.Element {
  return (
    <Select
      label="Show as"
      value={codesSlice.state[codesSlice.state.section].field.notation}
      options={NOTATIONS}
      onChange={(notation) => setField({ notation, notationPicked: true }, "notation")}
    />
  );
}

import type { JSX } from "preact";
import type { CodeSpec } from "#wasm";
import { NumberBox } from "../../components/NumberBox.tsx";
import { CodeWorkspace } from "./CodeWorkspace.tsx";
import { Conventions, chosenLayout } from "./Conventions.tsx";
import { useSetting } from "./setting.ts";
import { change, codesSlice, MAX_LENGTH, MAX_ROOT } from "./slice.ts";

const SIZE = { min: 1, max: MAX_LENGTH };

/** The codes that are built from their roots. */
export function Roots({ section }: { section: "bch" | "reedSolomon" }): JSX.Element {
  const { length, first } = codesSlice.state[section];
  const { distance } = codesSlice.state.bch;
  const { dimension } = codesSlice.state.reedSolomon;
  const setting = useSetting();
  const shared = setting.field && { field: setting.field, length, first, layout: chosenLayout() };
  const code: CodeSpec | undefined =
    shared &&
    (section === "bch"
      ? { kind: "bch", ...shared, distance }
      : { kind: "reed-solomon", ...shared, dimension });

  return (
    <CodeWorkspace
      section={section}
      setting={setting}
      code={code}
      build={{ label: "Build g", job: code && { task: "generator", code } }}
    >
      <div class="row codes-numbers">
        <NumberBox
          label="Length n"
          value={length}
          {...SIZE}
          onChange={(length) => change(section, { length }, "length")}
        />
        {section === "bch" ? (
          <NumberBox
            label="Distance"
            value={distance}
            {...SIZE}
            onChange={(distance) => change(section, { distance }, "distance")}
          />
        ) : (
          <NumberBox
            label="Dimension k"
            value={dimension}
            {...SIZE}
            onChange={(dimension) => change(section, { dimension }, "dimension")}
          />
        )}
        <NumberBox
          label="First root: β to the power"
          value={first}
          min={0}
          max={MAX_ROOT}
          onChange={(first) => change(section, { first }, "first")}
        />
      </div>
      <Conventions />
      {section === "bch" && (
        <p class="hint">
          The roots lie in the field above. The symbols lie in its prime field, so over a power of 2 they are
          bits.
        </p>
      )}
    </CodeWorkspace>
  );
}

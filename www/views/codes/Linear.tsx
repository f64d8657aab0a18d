import type { JSX } from "preact";
import type { NamedCode } from "#wasm";
import { useGridReading } from "../../components/grid/reading.ts";
import { Menu, type MenuItem } from "../../components/Menu.tsx";
import { math, say } from "../../components/markup.ts";
import { Status } from "../../components/Status.tsx";
import { Switch } from "../../components/Switch.tsx";
import { useAction } from "../../engine/hooks.ts";
import { sheetOf } from "../../state/sheet.ts";
import { CodeWorkspace } from "./CodeWorkspace.tsx";
import { MatrixInput } from "./MatrixInput.tsx";
import { useSetting } from "./setting.ts";
import { change, codesSlice, over, type SectionField, UNSENT } from "./slice.ts";

const GIVEN = [
  { value: "generator", label: "Generator" },
  { value: "parity-check", label: "Parity check" },
] as const;

export function Linear(): JSX.Element {
  const { given, matrix: sheet } = codesSlice.state.linear;
  const setting = useSetting();
  const reading = useGridReading(setting.field, sheet, undefined, setting.notation);
  const matrix = reading.latest?.matrix;
  const isGenerator = given === "generator";

  return (
    <CodeWorkspace
      section="linear"
      setting={setting}
      code={matrix && { kind: given, matrix }}
      wait={reading.pending}
      build={{
        label: isGenerator ? "Find H" : "Find G",
        job: matrix && { task: "standard-form", matrix, given },
      }}
    >
      <Switch
        label="The matrix is"
        value={given}
        options={GIVEN}
        onChange={(given) => change("linear", { given })}
      />
      <MatrixInput
        title={say`Matrix ${math(isGenerator ? "G" : "H")}`}
        name="matrix"
        sheet={sheet}
        reading={reading}
      >
        <NamedCodes />
      </MatrixInput>
    </CodeWorkspace>
  );
}

function NamedCodes(): JSX.Element {
  const { field, given } = codesSlice.state.linear;
  const action = useAction();
  const item = (label: string, detail: string, field: SectionField, name: NamedCode): MenuItem => ({
    label,
    detail,
    onSelect: () =>
      action.run(async (call) => {
        const cells = await call(
          "namedCode",
          { order: field.order, modulus: field.modulus || undefined },
          name,
        );
        const given = name.family === "hamming" ? "parity-check" : "generator";
        change("linear", { ...UNSENT, damaged: [1], field, given, matrix: sheetOf(cells) });
      }),
  });
  const hamming = (checks: number): NamedCode => ({ family: "hamming", checks });
  const golay = (extended: boolean): NamedCode => ({ family: "golay", extended });
  const items = [
    item("Hamming [7, 4]", "Binary. The syndrome spells the position of the error.", over("2"), hamming(3)),
    item("Hamming [15, 11]", "Binary, with 4 checks", over("2"), hamming(4)),
    item("Hamming [31, 26]", "Binary, with 5 checks", over("2"), hamming(5)),
    item("Hamming [13, 10]", "Ternary, with 3 checks", over("3"), hamming(3)),
    item("Hamming, with 2 checks", "Over the field above", field, hamming(2)),
    item("Golay [23, 12]", "Binary and perfect. It mends 3 errors.", over("2"), golay(false)),
    item("Golay [24, 12]", "Binary and extended. It is its own dual.", over("2"), golay(true)),
    item("Golay [11, 6]", "Ternary and perfect. It mends 2 errors.", over("3"), golay(false)),
    item("Golay [12, 6]", "Ternary and extended", over("3"), golay(true)),
  ];
  const takeDual = (): void =>
    change("linear", { ...UNSENT, given: given === "generator" ? "parity-check" : "generator" });

  return (
    <>
      <Menu class="small" label="Hamming, Golay" items={items} />
      <button
        type="button"
        class="small"
        title="One code's generator is its dual's parity check"
        onClick={takeDual}
      >
        Take the dual
      </button>
      <Status of={action} />
    </>
  );
}

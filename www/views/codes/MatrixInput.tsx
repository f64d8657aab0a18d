import type { ComponentChildren, JSX } from "preact";
import type { Markup, Notation } from "#wasm";
import { offerText, type Receiver } from "../../components/formats/draft.ts";
import { ImportButton } from "../../components/formats/ImportButton.tsx";
import { MatrixGrid, type MatrixGridProps } from "../../components/grid/MatrixGrid.tsx";
import { SizeControl } from "../../components/grid/SizeControl.tsx";
import { Maths } from "../../components/Maths.tsx";
import { plainText } from "../../components/markup.ts";
import { WidenButton } from "../../components/Widen.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { type FieldChoice, FieldContext } from "../../state/field.ts";
import { type Sheet, sheetOf } from "../../state/sheet.ts";
import { followInSection, useSetting } from "./setting.ts";
import { change, codesSlice, over, type SectionField } from "./slice.ts";

interface MatrixInputProps extends Pick<MatrixGridProps, "sheet" | "reading" | "mark"> {
  title: Markup;
  /** Which of the section's keys holds the sheet. */
  name: "matrix" | "own";
  /** More buttons, to stand beside "Paste or open". */
  children?: ComponentChildren;
}

/** A grid under its heading and size. */
export function MatrixInput({ title, name, children, ...grid }: MatrixInputProps): JSX.Element {
  const { section } = codesSlice.state;
  const { field, notation } = useSetting();
  const described = useEngine("describeField", field && [field]);
  const onChange = (sheet: Sheet, run?: string): void => change(section, { [name]: sheet }, run);
  const onCells: Receiver["onCells"] = (cells, _, named) =>
    change(section, { [name]: sheetOf(cells), ...(named && { field: fieldOf(named, notation) }) });
  return (
    <>
      <div class="card-head">
        <h2>
          <Maths text={title} />
        </h2>
        <SizeControl sheet={grid.sheet} onChange={onChange} fill={() => "0"} />
        <WidenButton what="matrix" />
      </div>
      <MatrixGrid
        label={`${plainText(title)}: entries`}
        onChange={onChange}
        onWritten={followInSection}
        onPasteBlock={offerText}
        {...grid}
      />
      <div class="row">
        <FieldContext.Provider value={described.latest}>
          <ImportButton hex={false} notation={notation} onWritten={followInSection} onCells={onCells} />
        </FieldContext.Provider>
        {children}
      </div>
    </>
  );
}

function fieldOf(choice: FieldChoice, notation: Notation): SectionField {
  if ("m" in choice) return over(choice.m, notation);
  return over(choice.t ? `${choice.p}^${choice.t}` : choice.p, notation, choice.modulus);
}

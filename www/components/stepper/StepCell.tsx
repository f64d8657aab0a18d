// biome-ignore-all lint/a11y/useSemanticElements: its grid is not a <table>
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and names its active cell
import { Component, type JSX } from "preact";
import type { Cell, Markup } from "#wasm";
import { same } from "../../engine/same.ts";
import { type Bare, drawBare, drawMarkup } from "../Maths.tsx";
import { plainText } from "../markup.ts";

interface StepCellProps {
  cell: Cell;
  column: number;
  /** Only for a cell whose size is not the table's usual one: cells without share their computed style. */
  style: string | undefined;
  /** What its colour means. */
  meaning: string | undefined;
  covered: boolean;
  /** The id by which the grid names it, while it is selected. */
  selectedId: string | undefined;
}

/** One entry of a table. Most steps leave most entries as they were, and those are not drawn again. */
export class StepCell extends Component<StepCellProps> {
  override shouldComponentUpdate(next: StepCellProps): boolean {
    return !same(next, this.props);
  }

  override render({ cell, column, style, meaning, covered, selectedId }: StepCellProps): JSX.Element {
    const locations = covered ? undefined : cell.locations;
    const value: Bare = locations
      ? { children: drawLocations(locations) }
      : drawBare(covered ? "?" : cell.text);
    return (
      <div
        id={selectedId}
        class={value.isFormula ? "step-cell math" : "step-cell"}
        role="gridcell"
        aria-colindex={column + 2}
        aria-label={cellName(cell, covered)}
        aria-selected={selectedId !== undefined}
        title={meaning}
        data-role={cell.role}
        data-covered={covered || undefined}
        style={style}
      >
        {cell.before !== undefined && !locations && drawBefore(cell.before)}
        {value.children}
        {cell.unwritten && !locations && <span class="step-unwritten">→ {drawMarkup(cell.unwritten)}</span>}
      </div>
    );
  }
}

function drawLocations(locations: string[]): JSX.Element {
  return (
    <div class="step-locations">
      {locations.map((location, i) => (
        <span key={i}>{location} </span>
      ))}
    </div>
  );
}

/** The value that this step replaced. */
function drawBefore(text: Markup): JSX.Element {
  const { isFormula, children } = drawBare(text);
  return <del class={isFormula ? "step-before math" : "step-before"}>{children}</del>;
}

/** For screen readers, which would read a changed cell's two values as one. */
function cellName({ text, before, unwritten }: Cell, covered: boolean): string | undefined {
  if (unwritten !== undefined) return `${plainText(text)}, would become ${plainText(unwritten)}`;
  if (before === undefined) return undefined;
  return `${covered ? "covered" : plainText(text)}, was ${plainText(before)}`;
}

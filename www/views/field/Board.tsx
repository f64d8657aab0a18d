import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { OperationTable, TableOperation } from "#wasm";
import { ARROWS } from "../../components/keys.ts";
import { Maths } from "../../components/Maths.tsx";
import { math } from "../../components/markup.ts";
import { clamp, widest } from "../../components/measure.ts";
import { PictureView } from "../../components/PictureView.tsx";
import { Scroller } from "../../components/Scroller.tsx";
import { reveal } from "../../components/viewport.ts";
import type { Place } from "../../state/sheet.ts";

/** Values are always written in up to the first order, and up to the second if they are this many ems wide. */
const WRITTEN = { always: 16, ifShort: 32, short: 2.6 };
const CELL_PADDING = 0.7;

interface BoardProps {
  table: OperationTable;
  operation: TableOperation;
  selected: Place;
  onSelect(place: Place): void;
}

/** An operation's table as a picture, with the values written over it where they fit. */
export function Board({ table, operation, selected, onSelect }: BoardProps): JSX.Element {
  const board = useRef<HTMLDivElement>(null);
  const picture = useRef<HTMLDivElement>(null);
  const order = table.labels.length;
  const width = widest(table.labels);
  const written = order <= WRITTEN.always || (order <= WRITTEN.ifShort && width <= WRITTEN.short);
  const values = useMemo(() => written && <Values table={table} operation={operation} />, [table]);
  const select = (row: number, column: number): void =>
    onSelect({ row: clamp(Math.floor(row), 0, order - 1), column: clamp(Math.floor(column), 0, order - 1) });

  function onClick({ clientX, clientY, target }: MouseEvent): void {
    if ((target as Element).closest("th")) return;
    const box = picture.current?.getBoundingClientRect();
    if (box) select((order * (clientY - box.top)) / box.height, (order * (clientX - box.left)) / box.width);
  }

  useLayoutEffect(() => {
    if (!board.current || !picture.current) return;
    // One cell more on the left, where the headings stay in view.
    const [width, height] = [picture.current.offsetWidth / order, picture.current.offsetHeight / order];
    reveal(board.current, {
      left: selected.column * width,
      top: selected.row * height,
      width: 2 * width,
      height: 2 * height,
    });
  }, [selected.row, selected.column]);

  function onKeyDown(event: KeyboardEvent): void {
    const [down, right] = ARROWS[event.key] ?? [];
    if (down === undefined || right === undefined || event.altKey) return;
    event.preventDefault();
    select(selected.row + down, selected.column + right);
  }

  return (
    <Scroller
      view={board}
      class="field-board"
      role="region"
      aria-label={`The ${operation} table. The arrow keys choose a cell.`}
      tabIndex={0}
      onClick={onClick}
      onKeyDown={onKeyDown}
    >
      <div
        data-written={written}
        style={{
          "--order": order,
          "--cell": Math.max(width, 1.4) + CELL_PADDING,
          "--row": selected.row,
          "--column": selected.column,
        }}
      >
        <div class="field-picture" ref={picture}>
          <PictureView picture={table.picture} label={`A picture of the ${operation} table`} width="100%" />
          <span class="field-marker" />
        </div>
        {values}
      </div>
    </Scroller>
  );
}

function Values({
  table: { labels, places },
  operation,
}: Pick<BoardProps, "table" | "operation">): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {[operation === "addition" ? math("+") : math("×"), ...labels].map((label, column) => (
            <th key={column} scope="col">
              <Maths text={label} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {labels.map((label, row) => (
          <tr key={row}>
            <th scope="row">
              <Maths text={label} />
            </th>
            {labels.map((_, column) => (
              <td key={column}>
                <Maths text={labels[places[row * labels.length + column] ?? 0] ?? ""} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

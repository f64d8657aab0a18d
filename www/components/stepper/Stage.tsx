import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { CellRef, Display, Frame, Job, TableWindows } from "#wasm";
import { Maths } from "../Maths.tsx";
import { plainText } from "../markup.ts";
import { PictureView } from "../PictureView.tsx";
import { Scroller } from "../Scroller.tsx";
import { fontSizeOf, reveal, useViewport } from "../viewport.ts";
import {
  arrange,
  type Extent,
  emptyExtent,
  leastHeight,
  lesserFonts,
  stretch,
  TABLE_GAP,
} from "./geometry.ts";
import { StepTable } from "./StepTable.tsx";
import type { Legend } from "./timeline.ts";
import type { OnWindow } from "./windows.ts";
import "./table.css";

/** A frame, with the question that it answers. */
export interface Scene {
  job: Job;
  step: number;
  display: Display;
  frame: Frame;
  /** Where a table has one, the cells outside it are blank or left out. */
  windows: TableWindows;
}

interface StageProps {
  scene: Scene;
  legend: Legend;
  selected: CellRef | undefined;
  isCovered(cell: CellRef): boolean;
  onSelect(cell: CellRef): void;
  onWindow: OnWindow;
}

/** A frame's tables, as large as the room allows. */
export function Stage({ scene, legend, selected, isCovered, onSelect, onWindow }: StageProps): JSX.Element {
  const { job, step, display, frame } = scene;
  const stage = useRef<HTMLDivElement>(null);
  const { width, height } = useViewport(stage);

  const extents = useMemo(() => new Map<string, Extent>(), [job, display.notation, display.storage]);
  const measured = useMemo(
    () =>
      frame.tables.map((table, index) => {
        const key = `${index} ${plainText(table.caption ?? "")}`;
        const extent = extents.get(key) ?? emptyExtent();
        extents.set(key, extent);
        stretch(extent, table);
        return { table, extent };
      }),
    [frame, extents],
  );
  const { font, geometries } = useMemo(() => arrange(measured, { width, height }), [measured, width, height]);
  useLayoutEffect(() => {
    const figure = frame.tables.length > 1 && selected && stage.current?.children[selected.table];
    if (!stage.current || !(figure instanceof HTMLElement)) return;
    reveal(stage.current, { left: 0, width: 0, top: figure.offsetTop, height: figure.offsetHeight });
  }, [frame, selected?.table]);

  const { small, note } = lesserFonts(font);
  // The tables give way to the working, but not so far as to be smaller than the text around them.
  const textSize = useMemo(() => fontSizeOf(stage.current?.closest(".stepper")), [width]);

  return (
    <Scroller
      view={stage}
      class="step-stage"
      // With no table in it to take the focus, it must take it itself to be scrolled by keys.
      tabIndex={frame.tables.length > 1 && frame.tables.every(({ picture }) => picture) ? 0 : undefined}
      style={{
        fontSize: `${font}px`,
        "--small": `${small}px`,
        "--note": `${note}px`,
        "--table-gap": `${TABLE_GAP.height}px ${TABLE_GAP.width}px`,
        flexBasis: `${leastHeight(measured, width, textSize)}px`,
      }}
    >
      {frame.tables.map((table, index) => {
        const geometry = geometries[index];
        if (!geometry || width === 0) return null;
        return (
          <figure key={index}>
            {table.caption && (
              <figcaption style={{ height: `${geometry.caption}px`, paddingLeft: `${geometry.label}px` }}>
                <Maths text={table.caption} />
              </figcaption>
            )}
            {table.picture ? (
              <PictureView
                picture={table.picture}
                label={`A picture of ${plainText(table.caption ?? "the matrix")}`}
                width={`${geometry.body}px`}
              />
            ) : (
              <StepTable
                table={table}
                window={scene.windows[index]}
                geometry={geometry}
                job={job}
                step={step}
                room={{ width, height }}
                legend={legend}
                selected={selected?.table === index ? selected : undefined}
                isCovered={(row, column) => isCovered({ table: index, row, column })}
                onSelect={(place) => onSelect({ table: index, ...place })}
                onWindow={(window) => onWindow(index, window)}
              />
            )}
          </figure>
        );
      })}
    </Scroller>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Fill, MAX_SIDE, resized, type Sheet } from "../../state/sheet.ts";
import { IconButton } from "../Icon.tsx";
import { Problem } from "../Status.tsx";

const LABELS = { rows: "Rows", columns: "Columns" };
type Side = keyof typeof LABELS;

interface SizeControlProps {
  sheet: Sheet;
  onChange(sheet: Sheet, run?: string): void;
  /** The text of new cells. By default they are empty. */
  fill?: Fill;
  /** Rows and columns are one number. */
  square?: boolean;
  /** The one side that can change, as for right-hand sides. */
  grows?: Side;
  max?: number;
}

/** − and + change both sides at once, and each side can be typed. */
export function SizeControl({
  sheet,
  onChange,
  fill,
  square,
  grows,
  max = MAX_SIDE,
}: SizeControlProps): JSX.Element {
  const { rows, columns } = sheet;
  const [draft, setDraft] = useState<{ side: Side; text: string; sheet: Sheet }>();
  const typing = draft?.sheet === sheet ? draft : undefined;
  const isSize = (text: string): boolean =>
    /^\s*\d+\s*$/.test(text) && Number(text) >= 1 && Number(text) <= max;
  const free = grows ? [sheet[grows]] : [rows, columns];
  const grow = (by: number): void =>
    onChange(
      resized(sheet, grows === "columns" ? rows : rows + by, grows === "rows" ? columns : columns + by, fill),
    );

  const box = (side: Side): JSX.Element => (
    <input
      type="text"
      inputMode="numeric"
      aria-label={LABELS[side]}
      aria-invalid={typing?.side === side}
      value={typing?.side === side ? typing.text : sheet[side]}
      onFocus={(event) => event.currentTarget.select()}
      onInput={({ currentTarget: { value: text } }) => {
        setDraft(isSize(text) ? undefined : { side, text, sheet });
        if (!isSize(text)) return;
        const length = (of: Side): number => (square || of === side ? Number(text) : sheet[of]);
        onChange(resized(sheet, length("rows"), length("columns"), fill), side);
      }}
    />
  );

  return (
    <>
      <div class="size-control">
        <IconButton icon="minus" label="Smaller" disabled={Math.min(...free) <= 1} onClick={() => grow(-1)} />
        {grows === "columns" ? <span>{rows}&ensp;</span> : box("rows")}
        <span aria-hidden="true">×</span>
        {grows === "rows" ? <span>&ensp;{columns}</span> : box("columns")}
        <IconButton icon="plus" label="Larger" disabled={Math.max(...free) >= max} onClick={() => grow(1)} />
      </div>
      {typing && (
        <div class="size-problem">
          <Problem problem={{ message: `${LABELS[typing.side]}: type a whole number from 1 to ${max}.` }} />
        </div>
      )}
    </>
  );
}

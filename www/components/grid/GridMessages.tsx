import type { JSX } from "preact";
import type { Answer } from "../../engine/hooks.ts";
import { same } from "../../engine/same.ts";
import type { Place } from "../../state/sheet.ts";
import { Maths } from "../Maths.tsx";
import { say } from "../markup.ts";
import { Problem, Status } from "../Status.tsx";

export function placeName({ row, column }: Place): string {
  return `Row ${row + 1}, column ${column + 1}`;
}

interface GridMessagesProps {
  id: string;
  reading: Answer<"readGrid">;
  active: Place;
  allowEmpty?: boolean;
  onGoTo(place: Place): void;
}

/** Under a grid: what is wrong with the cell in focus, or else with the first bad one, and how entries were read. */
export function GridMessages({ id, reading, active, allowEmpty, onGoTo }: GridMessagesProps): JSX.Element {
  const { cells = [], notes = [] } = reading.latest ?? {};
  const faults = cells.flatMap((line, row) =>
    line.flatMap(({ problem }, column) =>
      problem && !(allowEmpty && problem.code === "empty") ? [{ place: { row, column }, problem }] : [],
    ),
  );
  const index = Math.max(
    0,
    faults.findIndex(({ place }) => same(place, active)),
  );
  const fault = faults[index];
  const next = faults[(index + 1) % faults.length];

  return (
    <>
      <Status of={reading} />
      <Problem
        id={id}
        problem={fault && { message: say`${placeName(fault.place)}: ${fault.problem.message}` }}
      >
        {next && next !== fault && (
          <button type="button" class="link" onClick={() => onGoTo(next.place)}>
            {faults.length - 1} more to mend
          </button>
        )}
      </Problem>
      {notes.map((note, i) => (
        <p key={i} class="hint" aria-busy={reading.pending}>
          <Maths text={note} />
        </p>
      ))}
    </>
  );
}

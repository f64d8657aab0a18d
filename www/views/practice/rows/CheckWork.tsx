import type { JSX } from "preact";
import type { Audit, WorkFault } from "#wasm";
import { MatrixGrid } from "../../../components/grid/MatrixGrid.tsx";
import { useGridReading } from "../../../components/grid/reading.ts";
import { SizeControl } from "../../../components/grid/SizeControl.tsx";
import { Icon, IconButton } from "../../../components/Icon.tsx";
import { Select } from "../../../components/Select.tsx";
import { Status } from "../../../components/Status.tsx";
import { Working } from "../../../components/Working.tsx";
import { useEngine } from "../../../engine/hooks.ts";
import { notation } from "../../../state/document.ts";
import { useField } from "../../../state/field.ts";
import { follow } from "../../../state/following.ts";
import { blankSheet, cellsOf, identity, type Sheet, sheetOf, tabulate } from "../../../state/sheet.ts";
import { Feedback } from "../Feedback.tsx";
import { MOST_MATRICES, practiceSlice } from "../slice.ts";

const METHODS = [
  { value: "rows", label: "Any row operations" },
  { value: "cycle", label: "Five-step cycle" },
] as const;

const setWork = (work: Sheet[], run?: string): void => practiceSlice.set({ work }, run);

export function CheckWork(): JSX.Element {
  const field = useField();
  const [first = blankSheet(2, 4), ...rest] = practiceSlice.state.work;
  const { rows, columns } = first;
  const method = practiceSlice.state.workMethod;
  const isCycle = method === "cycle";
  const work = [first, ...rest.map((sheet) => (isCycle ? sheet : { ...sheet, rows, columns }))];
  const audit = useEngine(
    "checkWork",
    field && [{ field: field.spec, method, matrices: work.map(cellsOf), notation: notation.value }],
  );
  const { fault, checked = 0 } = audit.latest ?? {};
  const startWith = (n: number): void =>
    setWork([sheetOf(tabulate(n, 2 * n, (i, j) => (j < n ? "" : identity(i, j - n))))]);

  return (
    <div class="workspace">
      <div class="side">
        <section class="card" aria-label="Your work">
          <div class="card-head">
            <h2>Your work</h2>
            <SizeControl sheet={first} onChange={(sheet, run) => setWork([sheet, ...rest], run)} />
          </div>
          <Select
            label="Method"
            value={method}
            options={METHODS}
            onChange={(workMethod) => practiceSlice.set({ workMethod })}
          />
          <p class="hint">
            {isCycle
              ? "Start from the matrix beside the identity. Then enter it as it stood after any of the steps, with the spare row only once that is filled."
              : "Enter your matrices in order, each with its right half. One may hold several row operations."}
          </p>
          <div class="row">
            {[2, 3, 4].map((n) => (
              <button key={n} type="button" class="small" onClick={() => startWith(n)}>
                New {n} × {n} inverse
              </button>
            ))}
          </div>
          <div role="status" aria-busy={audit.pending}>
            {audit.latest && <Summary audit={audit.latest} count={work.length} />}
          </div>
          {audit.problem?.code !== "empty" && <Status of={audit} />}
        </section>
      </div>
      <div class="practice-work" style={{ "--columns": columns }}>
        {work.map((sheet, index) => (
          <Stage
            key={index}
            index={index}
            sheet={sheet}
            follows={index > 0 && index < checked}
            fault={fault?.matrix === index ? fault : undefined}
            stale={audit.pending}
            onChange={(sheet, run) =>
              setWork(
                work.map((old, i) => (i === index ? sheet : old)),
                run,
              )
            }
            onRemove={work.length > 1 ? () => setWork(work.filter((_, i) => i !== index)) : undefined}
            onAdd={
              work.length < MOST_MATRICES
                ? (next) => setWork(work.flatMap((old, i) => (i === index ? [old, next] : [old])))
                : undefined
            }
            cycleRows={isCycle ? rows : undefined}
          />
        ))}
      </div>
    </div>
  );
}

function Summary({
  audit: { fault, checked, verdict },
  count,
}: {
  audit: Audit;
  count: number;
}): JSX.Element {
  if (!fault && checked < count) {
    return (
      <Feedback verdict="unfinished" message={`No slip so far. Finish matrix ${checked + 1} to go on.`} />
    );
  }
  return count === 1 ? (
    <Feedback verdict="unfinished" message="Add the next matrix." />
  ) : (
    <Feedback {...verdict} />
  );
}

/** The top row goes to the bottom, unless the spare row has it already, and the first column is dropped. */
function shifted(sheet: Sheet, n: number): Sheet {
  const [top = [], ...rest] = cellsOf(sheet);
  return sheetOf([...rest, top].slice(0, n).map((row) => row.slice(1)));
}

interface StageProps {
  index: number;
  sheet: Sheet;
  follows: boolean;
  fault: WorkFault | undefined;
  stale: boolean;
  onChange(sheet: Sheet, run?: string): void;
  onRemove?(): void;
  /** Puts a matrix after this one. */
  onAdd?(next: Sheet): void;
  /** The n of the five-step cycle, in which each matrix has its own size. */
  cycleRows?: number;
}

function Stage({
  index,
  sheet,
  follows,
  fault,
  stale,
  onChange,
  onRemove,
  onAdd,
  cycleRows,
}: StageProps): JSX.Element {
  const reading = useGridReading(useField()?.spec, sheet);
  const name = `Matrix ${index + 1}`;
  const isAtFault = (row: number, column: number): boolean =>
    row === fault?.row && (fault.columns.length === 0 || fault.columns.includes(column));
  return (
    <section class="card" aria-label={name}>
      <div class="card-head">
        <h2>{name}</h2>
        {follows && (
          <span class="good row" aria-busy={stale}>
            <Icon name="check" /> follows
          </span>
        )}
        <IconButton
          icon="close"
          label={`Remove matrix ${index + 1}`}
          disabled={!onRemove}
          onClick={onRemove}
        />
      </div>
      <MatrixGrid
        label={`Entries of matrix ${index + 1}`}
        sheet={sheet}
        onChange={onChange}
        reading={reading}
        mark={(row, column) => (isAtFault(row, column) ? "bad" : undefined)}
        fixedSize={index > 0 && !cycleRows}
        onWritten={index === 0 ? follow : undefined}
        allowEmpty
      />
      {fault && (
        <div aria-busy={stale}>
          <Feedback {...fault.marking}>
            {fault.working.length > 0 && <Working lines={fault.working} />}
          </Feedback>
        </div>
      )}
      <div class="row">
        <button
          type="button"
          class="small"
          title="It starts as a copy of this one"
          disabled={!onAdd}
          onClick={() => onAdd?.(sheet)}
        >
          <Icon name="plus" /> Add the next matrix
        </button>
        {cycleRows && sheet.columns > cycleRows && (
          <button
            type="button"
            class="small"
            title="It starts as a copy of this one, relocated and shifted"
            disabled={!onAdd}
            onClick={() => onAdd?.(shifted(sheet, cycleRows))}
          >
            <Icon name="plus" /> Add it shifted
          </button>
        )}
        {cycleRows && index > 0 && <SizeControl sheet={sheet} onChange={onChange} />}
      </div>
    </section>
  );
}

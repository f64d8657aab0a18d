import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { RowMarking, RowProgress, RowWork, TypedMove } from "#wasm";
import { MatrixGrid } from "../../../components/grid/MatrixGrid.tsx";
import { Icon } from "../../../components/Icon.tsx";
import { MathInput } from "../../../components/MathInput.tsx";
import { Maths } from "../../../components/Maths.tsx";
import { math, say, sub } from "../../../components/markup.ts";
import { range } from "../../../components/measure.ts";
import { Select } from "../../../components/Select.tsx";
import { Status } from "../../../components/Status.tsx";
import { Working } from "../../../components/Working.tsx";
import { useAction } from "../../../engine/hooks.ts";
import { same } from "../../../engine/same.ts";
import { cellsOf } from "../../../state/sheet.ts";
import { Feedback, MARKS, useVerdictInView } from "../Feedback.tsx";
import { practiceSlice } from "../slice.ts";

const ACTIONS = [
  { value: "swap", label: "Swap" },
  { value: "scale", label: "Multiply" },
  { value: "add", label: "Add" },
  { value: "subtract", label: "Subtract" },
] as const;

/** Chooses the next move, as a sentence, and makes it. */
export function MoveForm({ work, progress }: { work: RowWork; progress: RowProgress }): JSX.Element {
  const { arithmetic, move: chosen, row } = practiceSlice.state;
  const { stages, suggestion } = progress;
  const [height, width] = [stages[0]?.rows.length ?? 1, stages[0]?.columns.length ?? 1];
  const move = {
    ...chosen,
    row: Math.min(chosen.row, height - 1),
    source: Math.min(chosen.source, height - 1),
  };
  const byHand = arithmetic === "student" && move.action !== "swap";
  const sheet = { rows: 1, columns: width, cells: [row] };

  // What is said about a move holds only while the work and the move are still the same.
  const action = useAction();
  const [outcome, reveal] = useVerdictInView(action.pending);
  const [tried, setTried] = useState<{ about: unknown; row: string[]; result?: RowMarking }>();
  const [advised, setAdvised] = useState<RowWork>();
  const attempt = same(tried?.about, [work, move]) ? tried : undefined;

  const make = (): void =>
    action.run(async (call) => {
      // "Subtract row 1 from row 2" needs no factor.
      const step = move.action === "scale" || move.factor.trim() ? move : { ...move, factor: "1" };
      setTried({ about: [work, move], row });
      if (byHand) {
        const result = await call("markMove", work, step, cellsOf(sheet));
        if (result.marking.verdict !== "right") return setTried({ about: [work, move], row, result });
      } else {
        await call("checkMove", work, step);
      }
      practiceSlice.set({ moves: [...work.moves, step], move: { ...move, factor: "" }, row: [] });
    });

  const suggest = (): void => {
    if (suggestion) practiceSlice.set({ move: suggestion.step });
    setAdvised(work);
    reveal();
  };

  const mark = (_: number, column: number): "good" | "bad" | undefined => {
    const verdict = attempt?.result?.marking.entries[0]?.[column];
    return verdict && attempt.row[column] === row[column] ? MARKS[verdict] : undefined;
  };

  return (
    <form
      class="stack"
      aria-label="The next move"
      onSubmit={(event) => {
        event.preventDefault();
        make();
        reveal();
      }}
    >
      <Sentence move={move} height={height} />
      {byHand && (
        <div class="practice-named practice-answer" style={{ "--columns": width }}>
          <span>
            <Maths text={say`New ${math("R", sub(move.row + 1))}`} />
          </span>
          <MatrixGrid
            label="The new row"
            sheet={sheet}
            onChange={(sheet) => practiceSlice.set({ row: cellsOf(sheet)[0] })}
            mark={mark}
            fixedSize
            allowEmpty
          />
        </div>
      )}
      <div class="row">
        <button type="submit" class="primary">
          {byHand ? "Check and move" : "Make the move"}
        </button>
        <button type="button" disabled={!suggestion} onClick={suggest}>
          Suggest a move
        </button>
        <button
          type="button"
          disabled={work.moves.length === 0}
          onClick={() => practiceSlice.set({ moves: work.moves.slice(0, -1) })}
        >
          <Icon name="undo" /> Undo the move
        </button>
      </div>
      <div ref={outcome} class="practice-verdict">
        {attempt && <Status of={action} />}
        <div role="status" class="stack">
          {attempt?.result && (
            <Feedback {...attempt.result.marking}>
              <details>
                <summary>Show the working</summary>
                <Working lines={attempt.result.working} />
              </details>
            </Feedback>
          )}
          {suggestion && same(advised, work) && (
            <p class="practice-notice">
              <Maths text={suggestion.advice} />
            </p>
          )}
        </div>
      </div>
    </form>
  );
}

function Sentence({ move, height }: { move: TypedMove; height: number }): JSX.Element {
  const change = (part: Partial<TypedMove>): void => practiceSlice.set({ move: { ...move, ...part } });
  const rows = range(0, height).map((value) => ({ value, label: `row ${value + 1}` }));
  const row = (
    <Select
      label="Row to change"
      hideLabel
      value={move.row}
      options={rows}
      onChange={(row) => change({ row })}
    />
  );
  const source = (
    <Select
      label="Other row"
      hideLabel
      value={move.source}
      options={rows}
      onChange={(source) => change({ source })}
    />
  );
  const factor = (
    <MathInput
      aria-label="Factor"
      placeholder={move.action === "scale" ? "factor" : "1"}
      value={move.factor}
      onText={(factor) => change({ factor })}
    />
  );
  const words = {
    swap: [row, "and", source],
    scale: [row, "by", factor],
    add: [factor, "×", source, "to", row],
    subtract: [factor, "×", source, "from", row],
  }[move.action];

  return (
    <div class="row practice-move">
      <Select
        label="Operation"
        hideLabel
        value={move.action}
        options={ACTIONS}
        onChange={(action) => change({ action })}
      />
      {words.map((word, i) => (
        <span key={i}>{word}</span>
      ))}
    </div>
  );
}

import type { JSX } from "preact";
import type { Disk, EncoderSpec } from "#wasm";
import { useGridReading } from "../../components/grid/reading.ts";
import { Icon } from "../../components/Icon.tsx";
import { VERBATIM } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { NumberBox } from "../../components/NumberBox.tsx";
import { Select } from "../../components/Select.tsx";
import { Answered, Problem } from "../../components/Status.tsx";
import { Switch } from "../../components/Switch.tsx";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { endRun } from "../../state/document.ts";
import { MENUS } from "../../state/methods.ts";
import { MAX_SIDE } from "../../state/sheet.ts";
import { MatrixInput } from "./MatrixInput.tsx";
import { Steps } from "./Steps.tsx";
import { useSetting } from "./setting.ts";
import { change, codesSlice, toggled } from "./slice.ts";

const FAMILIES = [
  { value: "cauchy", label: "Cauchy" },
  { value: "vandermonde", label: "Vandermonde" },
  { value: "own", label: "Your own" },
] as const;

/** Stores a message on disks that the user breaks, and gets it back by inverting. */
export function Storage(): JSX.Element {
  const { storage, inversion } = codesSlice.state;
  const { message, family, n, k, own, systematic, lost } = storage;
  const setting = useSetting();
  const { field, notation } = setting;
  const reading = useGridReading(family === "own" ? field : undefined, own, undefined, notation);
  const matrix = reading.latest?.matrix;
  const encoder: EncoderSpec | undefined =
    family === "own"
      ? matrix && { kind: family, matrix, systematic }
      : field && { kind: family, field, n, k };
  const stored = useEngine(
    "storeMessage",
    encoder && [{ encoder, message }, lost, notation],
    reading.pending,
  );
  // The other two are MDS by their making, which spares a large one the test.
  const check = useEngine("checkEncoder", family === "own" && encoder && [encoder], reading.pending);
  const isStored = encoder && stored.latest;

  return (
    <div class="workspace codes-tab">
      <div class="side">
        <DisksCard stored={stored} />
        <section class="card" aria-label="Coding matrix">
          <Switch
            label="Matrix"
            value={family}
            options={FAMILIES}
            onChange={(family) => change("storage", { family })}
          />
          {family === "own" ? <OwnMatrix reading={reading} check={check} /> : <Sizes />}
        </section>
      </div>
      <Steps
        setting={setting}
        job={
          isStored && {
            code: { task: "rebuild", storage: { encoder, message }, lost, method: inversion },
          }
        }
        wait={stored.pending}
        placeholder="The steps appear once the message can be stored."
        tools={
          <Select
            label="Invert by"
            value={inversion}
            options={MENUS.inverse}
            onChange={(inversion) => codesSlice.set({ inversion })}
          />
        }
      />
    </div>
  );
}

function DisksCard({ stored }: { stored: Answer<"storeMessage"> }): JSX.Element {
  const { message, lost } = codesSlice.state.storage;
  return (
    <section class="card" aria-label="Disks">
      <label class="codes-box">
        <span>Message</span>
        <input
          type="text"
          {...VERBATIM}
          value={message}
          onInput={(event) => change("storage", { message: event.currentTarget.value }, "message")}
          onBlur={endRun}
        />
      </label>
      <Answered answer={stored}>
        {({ disks, spare, text, problem }) => (
          <>
            <p class="hint">
              Each row is on its own disk. Click one to lose it, or to bring it back. There{" "}
              {spare === 1 ? "is 1" : `are ${spare}`} to spare.
            </p>
            <ol class="codes-disks">
              {disks.map((disk, row) => (
                <DiskButton key={row} disk={disk} row={row} isLost={lost.includes(row)} />
              ))}
            </ol>
            <div aria-live="polite">
              <Problem problem={problem} />
              {text !== undefined && (
                <p class="codes-outcome">
                  <Icon name="check" /> Rebuilt: <output>{text}</output>
                </p>
              )}
            </div>
          </>
        )}
      </Answered>
    </section>
  );
}

function DiskButton({ disk, row, isLost }: { disk: Disk; row: number; isLost: boolean }): JSX.Element {
  const toggle = (): void => {
    const { storage } = codesSlice.state;
    codesSlice.set({ storage: { ...storage, lost: toggled(storage.lost, row) } });
  };
  return (
    <li>
      <button
        type="button"
        aria-pressed={isLost}
        data-check={disk.text === undefined || undefined}
        onClick={toggle}
      >
        <span class="visually-hidden">Lose row </span>
        <b>{row + 1}</b>
        <span class="codes-bytes">
          {disk.bytes.map((byte, column) => (
            <span key={column}>
              <Maths text={byte} />
            </span>
          ))}
        </span>
        <span class="codes-held">{isLost ? <em>lost</em> : (disk.text ?? <em>check</em>)}</span>
      </button>
    </li>
  );
}

function Sizes(): JSX.Element {
  const { n, k } = codesSlice.state.storage;
  const range = { min: 1, max: MAX_SIDE };
  return (
    <>
      <div class="row codes-numbers">
        <NumberBox label="Data rows k" value={k} {...range} onChange={(k) => change("storage", { k }, "k")} />
        <NumberBox label="Disks n" value={n} {...range} onChange={(n) => change("storage", { n }, "n")} />
      </div>
      <p class="hint">
        <Maths
          text={say`The matrix is MDS: any ${math("k")} of its ${math("n")} rows have an inverse, so it does not matter which disks fail.`}
        />
      </p>
    </>
  );
}

function OwnMatrix({
  reading,
  check,
}: {
  reading: Answer<"readGrid">;
  check: Answer<"checkEncoder">;
}): JSX.Element {
  const { own, systematic } = codesSlice.state.storage;
  return (
    <>
      <MatrixInput title={systematic ? "Check rows" : "All rows"} name="own" sheet={own} reading={reading} />
      <label class="labelled">
        <input
          type="checkbox"
          checked={systematic}
          onChange={() => change("storage", { systematic: !systematic })}
        />
        Put the identity above it
      </label>
      <Answered answer={check}>
        {({ verdict, fatal }) => (
          <p class={fatal ? "bad" : "good"}>
            <Maths text={verdict} />{" "}
            {fatal && fatal.length > 0 && (
              <button type="button" class="link" onClick={() => change("storage", { lost: fatal })}>
                Try that loss
              </button>
            )}
          </p>
        )}
      </Answered>
    </>
  );
}

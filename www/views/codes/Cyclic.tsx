import type { JSX } from "preact";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { NumberBox } from "../../components/NumberBox.tsx";
import { PolynomialRemarks } from "../../components/PolynomialRemarks.tsx";
import { Scroller } from "../../components/Scroller.tsx";
import { Answered } from "../../components/Status.tsx";
import { useEngine } from "../../engine/hooks.ts";
import { useFollowingLine } from "../../state/following.ts";
import { CodeWorkspace } from "./CodeWorkspace.tsx";
import { Conventions, chosenLayout } from "./Conventions.tsx";
import { followInSection, type Setting, useSetting } from "./setting.ts";
import { change, codesSlice, MAX_LENGTH } from "./slice.ts";

export function Cyclic(): JSX.Element {
  const { length, generator, shortened } = codesSlice.state.cyclic;
  const setting = useSetting();
  const { field } = setting;
  const reading = useEngine("describePolynomial", field && [field, generator, "any"]);
  const followNext = useFollowingLine(field, generator, "polynomial", followInSection);
  const isRead = field && reading.latest !== undefined;
  return (
    <CodeWorkspace
      section="cyclic"
      setting={setting}
      code={
        isRead ? { kind: "cyclic", field, length, generator, shortened, layout: chosenLayout() } : undefined
      }
      wait={reading.pending}
      build={{ label: "Factor", job: field && { task: "factor", field, length } }}
      more={!shortened && <CyclicCodes setting={setting} />}
    >
      <div class="row codes-numbers">
        <NumberBox
          label="Length n"
          value={length}
          min={1}
          max={MAX_LENGTH}
          onChange={(length) => change("cyclic", { length }, "length")}
        />
        <label class="labelled" title="Then g need not divide xⁿ − 1">
          <input
            type="checkbox"
            checked={shortened}
            onChange={() => change("cyclic", { shortened: !shortened })}
          />
          Any g, as in a CRC
        </label>
      </div>
      <label class="codes-box" for="codes-generator">
        <span>Generator g</span>
        <MathInput
          id="codes-generator"
          value={generator}
          invalid={Boolean(reading.problem)}
          aria-describedby="codes-generator-reading"
          onText={(generator) => {
            followNext();
            change("cyclic", { generator }, "generator");
          }}
        />
      </label>
      <PolynomialRemarks
        reading={reading}
        id="codes-generator-reading"
        onText={(generator) => change("cyclic", { generator })}
      />
      <Conventions />
    </CodeWorkspace>
  );
}

/** The factors of xⁿ − 1, to build a generator from, and each code that they give. */
function CyclicCodes({ setting: { field, notation } }: { setting: Setting }): JSX.Element {
  const { length, generator } = codesSlice.state.cyclic;
  const list = useEngine("listCyclic", field && [field, length, generator, notation]);
  const choose = (generator: string): void => change("cyclic", { generator, message: "" });
  return (
    <section class="card" aria-label="Cyclic codes">
      <h2>The cyclic codes of length {length}</h2>
      <Answered answer={list}>
        {({ summary, factors, codes }) => (
          <>
            <p class="hint">
              <Maths text={say`${summary} Click a factor to put it in ${math("g")}, or to take it out.`} />
            </p>
            <div class="row codes-factors">
              {factors.map(({ shown, chosen, toggled }, i) => (
                <button
                  key={i}
                  type="button"
                  class="small"
                  aria-pressed={chosen}
                  onClick={() => choose(toggled)}
                >
                  <Maths text={shown} />
                </button>
              ))}
            </div>
            <Scroller class="codes-table codes-list">
              {codes.map(({ dimension, shown, typed, chosen }) => (
                <button
                  key={typed}
                  type="button"
                  class="quiet"
                  aria-pressed={chosen}
                  onClick={() => choose(typed)}
                >
                  <b>
                    [{length}, {dimension}]
                  </b>
                  <Maths text={shown} />
                </button>
              ))}
            </Scroller>
          </>
        )}
      </Answered>
    </section>
  );
}

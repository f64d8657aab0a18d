import type { JSX } from "preact";
import type { Markup } from "#wasm";
import { Icon } from "../components/Icon.tsx";
import { Maths } from "../components/Maths.tsx";
import { gf, math, say, sup } from "../components/markup.ts";
import { Popover } from "../components/Popover.tsx";
import "./help.css";

/** What to type or press, and what that does. */
type Rule = [inputs: string[], meaning: Markup];

const ENTRIES: Rule[] = [
  [["2x + 1", "(x + 1)^-1", "1/2"], "Any expression with + - * / ^ and brackets. The sign ^ is a power."],
  [["x", "a", "α"], say`One letter stands for ${math("x")}, the root of the modulus.`],
  [["-1", "9"], say`In ${gf("p")} and modulo ${math("m")}, any integer is reduced.`],
  [
    ["6", "0x6", "0b110"],
    say`In ${gf("p", "t")} a number alone is a code: its base-${math("p")} digits are the coefficients. So in ${gf(2, 3)} each of these is ${math("x", sup(2), " + x")}.`,
  ],
];

const GRID: Rule[] = [
  [["Arrows", "Tab", "Enter"], "Move. Shift and the arrows select a block."],
  [["F2"], "Edit inside the cell."],
  [["Esc"], "Put the cell back as it was. Tab then leaves the grid."],
  [["Ctrl+V"], "Paste cells, or a matrix from another program."],
];

const STEPS: Rule[] = [
  [["←", "→"], "Back and Next."],
  [["Home", "End"], "The first and the last step."],
  [["Space"], "Play and pause."],
  [["P"], "Present. Page Up and Page Down then step too, and Esc leaves."],
  [["A"], "While presenting, ask the class: cover what each step changes."],
];

const ANYWHERE: Rule[] = [[["Ctrl+Z", "Ctrl+Y"], "Undo and Redo. On a Mac, use ⌘ for Ctrl."]];

export function Help(): JSX.Element {
  return (
    <Popover class="quiet icon-button help-button" name="Help" label={<Icon name="help" />}>
      {() => (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it needs the focus to be scrolled by keys
        <div class="stack help" tabIndex={0} data-autofocus>
          <p>
            Choose a field at the top, and type your problem: the answer follows as you type. Press Next to
            see the steps, and select any entry to see how it was computed.
          </p>
          <Rules title="Typing an entry" rules={ENTRIES} Input="code" />
          <Rules title="Keys in a grid" rules={GRID} Input="kbd" />
          <Rules title="Keys for the steps" rules={STEPS} Input="kbd" />
          <Rules title="Keys anywhere" rules={ANYWHERE} Input="kbd" />
        </div>
      )}
    </Popover>
  );
}

function Rules({
  title,
  rules,
  Input,
}: {
  title: string;
  rules: Rule[];
  Input: "code" | "kbd";
}): JSX.Element {
  return (
    <>
      <h2>{title}</h2>
      <dl>
        {rules.map(([inputs, meaning]) => (
          <>
            <dt>
              {inputs.map((input) => (
                <Input key={input}>{input}</Input>
              ))}
            </dt>
            <dd>
              <Maths text={meaning} />
            </dd>
          </>
        ))}
      </dl>
    </>
  );
}

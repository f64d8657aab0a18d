import type { ComponentChildren, JSX } from "preact";
import type { Markup } from "#wasm";
import { LinkPanel } from "../../keeping/LinkPanel.tsx";
import { hideAnswer, modular } from "../../state/document.ts";
import { type FieldInfo, useField } from "../../state/field.ts";
import { NotationMenu } from "../field/NotationMenu.tsx";
import { toggleAnswer } from "../HideAnswer.tsx";
import { Icon } from "../Icon.tsx";
import { Maths } from "../Maths.tsx";
import { say } from "../markup.ts";
import { Popover } from "../Popover.tsx";
import { asking, stopPresenting } from "./state.ts";
import "./present.css";

interface PresentBarProps {
  /** Names the field, if it is not the field bar's. */
  setting?: Markup;
  /** In place of the field bar's menu of notations. */
  notationMenu?: ComponentChildren;
  children?: ComponentChildren;
}

/** The top of a presentation: the field, and the lecturer's few controls. */
export function PresentBar({ setting, notationMenu, children }: PresentBarProps): JSX.Element {
  const field = useField();
  return (
    <div class="present-bar">
      <p class="present-field">
        <Maths text={setting ?? (field ? fieldLine(field) : "")} />
      </p>
      <div class="present-tools">
        {notationMenu ?? (!modular.value && <NotationMenu />)}
        {children}
        <Popover name="QR code" label={<Shortened start="QR" rest="code" />}>
          {() => (
            <div class="stack share-large">
              <LinkPanel />
            </div>
          )}
        </Popover>
        <button type="button" aria-label="Exit" aria-keyshortcuts="Escape" onClick={stopPresenting}>
          <Icon name="close" /> <span class="present-word">Exit</span>
        </button>
      </div>
    </div>
  );
}

/** What a presentation of steps adds to the bar. */
export function CoverButtons(): JSX.Element {
  return (
    <>
      <button
        type="button"
        aria-label="Ask the class"
        aria-pressed={asking.value}
        aria-keyshortcuts="A"
        onClick={() => (asking.value = !asking.value)}
      >
        <Shortened start="Ask" rest="the class" />
      </button>
      <button
        type="button"
        aria-label="Hide the answer"
        aria-pressed={hideAnswer.value}
        onClick={toggleAnswer}
      >
        <Shortened start="Hide" rest="the answer" />
      </button>
    </>
  );
}

/** A label of which a small screen shows only the start. */
function Shortened({ start, rest }: { start: string; rest: string }): JSX.Element {
  return (
    <span>
      {start} <span class="present-word">{rest}</span>
    </span>
  );
}

function fieldLine({ name, degree, modulus, rule }: FieldInfo): Markup {
  return degree > 1 ? say`${name} modulo ${modulus}, so ${rule}` : name;
}

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { FieldSpec, Markup } from "#wasm";
import { useEngine } from "../../engine/hooks.ts";
import { setGenerator } from "../../state/field.ts";
import { Icon } from "../Icon.tsx";
import { Maths } from "../Maths.tsx";
import { MenuList } from "../Menu.tsx";
import { Popover } from "../Popover.tsx";
import { Answered } from "../Status.tsx";
import { TypedChoice } from "./TypedChoice.tsx";

/** The legend of the power notation, which opens the choice of the generator that the powers refer to. */
export function GeneratorMenu({ spec, legend }: { spec: FieldSpec; legend: Markup }): JSX.Element {
  return (
    <Popover
      class="small quiet"
      label={
        <span>
          <Maths text={legend} />
        </span>
      }
    >
      {(close) => {
        const choose = (generator: string): void => {
          close();
          setGenerator(generator);
        };
        return (
          <div class="stack modulus-menu">
            <TypedGenerator spec={spec} onChoose={choose} />
            <p class="hint">
              A generator, or primitive element, is one whose powers are all the elements but 0. These are the
              first.
            </p>
            <GeneratorList spec={spec} onChoose={choose} />
          </div>
        );
      }}
    </Popover>
  );
}

interface Chooser {
  spec: FieldSpec;
  onChoose(generator: string): void;
}

function TypedGenerator({ spec, onChoose }: Chooser): JSX.Element {
  return (
    <TypedChoice
      label="Type a generator"
      draft={useSignal("")}
      onSubmit={async (call, text) => {
        // Read with the generator in force, as the text may name it.
        const { expression } = await call("calculate", spec, text, false, "polynomial");
        await call("resolveField", { ...spec, generator: expression });
        onChoose(expression);
      }}
    />
  );
}

function GeneratorList({ spec, onChoose }: Chooser): JSX.Element {
  return (
    <Answered answer={useEngine("listGenerators", [spec])}>
      {(rows) => (
        <MenuList>
          {rows.map(({ generator, shown, isInForce }) => (
            <button
              key={generator}
              type="button"
              class="menu-item"
              aria-current={isInForce}
              onClick={() => onChoose(generator)}
            >
              <Icon name="check" />
              <span class="modulus-row">
                <Maths text={shown} />
              </span>
            </button>
          ))}
        </MenuList>
      )}
    </Answered>
  );
}

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useEngine } from "../../engine/hooks.ts";
import { typedField } from "../../state/document.ts";
import { type FieldInfo, setModulus } from "../../state/field.ts";
import { Icon } from "../Icon.tsx";
import { Maths } from "../Maths.tsx";
import { MenuList } from "../Menu.tsx";
import { math, plainText, say } from "../markup.ts";
import { Popover } from "../Popover.tsx";
import { Scroller } from "../Scroller.tsx";
import { Answered } from "../Status.tsx";
import { Badges } from "./Badges.tsx";
import { TypedChoice } from "./TypedChoice.tsx";

const PAGE = 30;

/** It outlives the menu, so that closing the menu loses nothing. */
const draft = signal("");

interface ModulusMenuProps {
  order: string;
  /** Missing while the modulus is refused or still sought. */
  field: FieldInfo | undefined;
}

export function ModulusMenu({ order, field }: ModulusMenuProps): JSX.Element {
  const shown = field?.modulus ?? (typedField.value.modulus || "default");
  return (
    <div class="labelled field-modulus">
      <span aria-hidden="true">Modulus</span>
      <Popover
        name={`Modulus ${plainText(shown)}`}
        label={
          <span class="modulus-text">
            <Maths text={shown} />
          </span>
        }
      >
        {(close) => {
          const choose = (modulus: string): void => {
            close();
            setModulus(modulus);
          };
          return (
            <div class="stack modulus-menu">
              <TypedChoice
                label="Type a modulus"
                placeholder="Type a polynomial, or its code"
                draft={draft}
                onSubmit={async (call, modulus) => {
                  await call("resolveField", { order, modulus });
                  choose(modulus);
                }}
              />
              {field && <Shortcuts field={field} onChoose={choose} />}
              <ModulusPage order={order} current={field?.spec.modulus} onChoose={choose} />
            </div>
          );
        }}
      </Popover>
    </div>
  );
}

interface Chooser {
  onChoose(modulus: string): void;
}

function Shortcuts({ field, onChoose }: Chooser & { field: FieldInfo }): JSX.Element {
  const standard = { name: field.defaultsToConway ? "Conway, the default" : "Default", modulus: "" };
  return (
    <div class="row">
      {[standard, ...field.wellKnown].map(({ name, modulus }) => (
        <button
          key={name}
          type="button"
          class="small"
          aria-pressed={modulus ? modulus === field.spec.modulus : field.isDefault}
          onClick={() => onChoose(modulus)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

function ModulusPage({
  order,
  current,
  onChoose,
}: Chooser & { order: string; current?: string }): JSX.Element {
  // The last modulus of each page before this one.
  const [trail, setTrail] = useState<string[]>([]);
  const page = useEngine("listModuli", [order, trail.at(-1), PAGE]);
  return (
    <Answered answer={page}>
      {({ count, rows, more }) => (
        <>
          <p class="hint">
            <Maths
              text={say`There are ${count} to choose from: the monic irreducible polynomials of this degree. With a primitive one, the powers of ${math("x")} are all the elements but 0.`}
            />
          </p>
          <Scroller key={rows[0]?.modulus}>
            <MenuList>
              {rows.map(({ modulus, shown, labels }) => (
                <button
                  key={modulus}
                  type="button"
                  class="menu-item"
                  aria-current={modulus === current}
                  onClick={() => onChoose(modulus)}
                >
                  <Icon name="check" />
                  <span class="modulus-row">
                    <Maths text={shown} />
                  </span>
                  <Badges labels={labels} />
                </button>
              ))}
            </MenuList>
          </Scroller>
          {(more || trail.length > 0) && (
            <div class="row">
              <button
                type="button"
                class="small"
                disabled={trail.length === 0}
                onClick={() => setTrail(trail.slice(0, -1))}
              >
                <Icon name="back" /> Earlier
              </button>
              <button
                type="button"
                class="small"
                disabled={!more}
                onClick={() =>
                  page.pending || setTrail([...trail, ...rows.slice(-1).map((row) => row.modulus)])
                }
              >
                Later <Icon name="next" />
              </button>
            </div>
          )}
        </>
      )}
    </Answered>
  );
}

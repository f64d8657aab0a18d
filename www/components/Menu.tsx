import type { JSX } from "preact";
import type { Markup } from "#wasm";
import { Maths } from "./Maths.tsx";
import { Popover, type PopoverProps } from "./Popover.tsx";

export interface MenuItem {
  label: Markup;
  detail?: Markup;
  /** Neighbours with the same group stand under it as a heading. */
  group?: string;
  /** It stays in the menu, so that its `detail` can say why. */
  disabled?: boolean;
  onSelect(): void;
}

/** A button that opens a list of commands. */
export function Menu({
  items,
  ...popover
}: Omit<PopoverProps, "children"> & { items: MenuItem[] }): JSX.Element {
  return <Popover {...popover}>{(close) => <MenuItems items={items} close={close} />}</Popover>;
}

/** For a popover that holds more than the list. */
export function MenuItems({ items, close }: { items: MenuItem[]; close(): void }): JSX.Element {
  return (
    <MenuList>
      {items.map(({ label, detail, group, disabled, onSelect }, i) => (
        <>
          {group && group !== items[i - 1]?.group && <h2 class="menu-group">{group}</h2>}
          <button
            type="button"
            class="menu-item"
            data-group={group}
            data-autofocus={i === 0 || undefined}
            aria-disabled={disabled}
            onClick={() => {
              if (disabled) return;
              close();
              onSelect();
            }}
          >
            <span>
              <Maths text={label} />
            </span>
            {detail && (
              <span class="hint">
                <Maths text={detail} />
              </span>
            )}
          </button>
        </>
      ))}
    </MenuList>
  );
}

/** Buttons in a column, which the arrow keys, Home and End move among. */
export function MenuList({ children }: { children: JSX.Element[] | JSX.Element }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the buttons inside it
    <div class="menu" onKeyDown={moveFocus}>
      {children}
    </div>
  );
}

function moveFocus(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const to = { ArrowDown: (at + 1) % buttons.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  buttons.at(to)?.focus();
}

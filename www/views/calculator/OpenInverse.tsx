import type { JSX } from "preact";
import { Menu } from "../../components/Menu.tsx";
import { useField } from "../../state/field.ts";
import { MENUS } from "../../state/methods.ts";
import { calculatorSlice } from "./slice.ts";
import { usable } from "./views.ts";

/** Opens an element's inverse in the Calculator, by the method that the user picks. */
export function OpenInverse({ element }: { element: string }): JSX.Element {
  const isField = useField()?.isField ?? true;
  return (
    <Menu
      class="small"
      label="Open this inverse"
      items={usable(MENUS.elementInverse, isField).map(({ value: method, label, detail }) => ({
        label,
        detail,
        onSelect: () => calculatorSlice.open({ view: "inverse", a: element, method, step: 0 }),
      }))}
    />
  );
}

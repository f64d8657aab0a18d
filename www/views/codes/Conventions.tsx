import type { JSX } from "preact";
import type { Layout } from "#wasm";
import { Select } from "../../components/Select.tsx";
import { codesSlice } from "./slice.ts";

const ORDERS = [
  { value: "highest-first", label: "Highest power first" },
  { value: "lowest-first", label: "Lowest power first" },
] as const;

const PLACES = [
  { value: "first", label: "Message first" },
  { value: "last", label: "Message last" },
  { value: "multiplied", label: "Message times g" },
] as const;

export function chosenLayout(): Layout {
  return { order: codesSlice.state.order, message: codesSlice.state.place };
}

/** What textbooks differ on, in how a polynomial is written as a word. */
export function Conventions(): JSX.Element {
  const { order, place } = codesSlice.state;
  return (
    <div class="row codes-conventions">
      <Select
        label="Order of the coefficients"
        hideLabel
        value={order}
        options={ORDERS}
        onChange={(order) => codesSlice.set({ order })}
      />
      <Select
        label="Where the message stands"
        hideLabel
        value={place}
        options={PLACES}
        onChange={(place) => codesSlice.set({ place })}
      />
    </div>
  );
}

import type { ComponentType } from "preact";
import type { Markup } from "#wasm";
import type { Setting, Slice } from "../state/slice.ts";

export interface Example<S> extends Setting {
  title: Markup;
  detail?: Markup;
  /** What differs from the slice's defaults. */
  state: Partial<S>;
}

/** What `views/<id>/tab.tsx` exports by default. */
export interface Tab<S extends object = Record<string, unknown>> {
  title: string;
  /** Its place in the header, from the left. */
  order: number;
  slice: Slice<S>;
  examples: Example<NoInfer<S>>[];
  View: ComponentType;
  /** Whether it also works in the integers modulo m. If not, it is shown only in a field. */
  modular?: boolean;
  /** Stands in place of the field bar, for a tab that chooses its own ring. */
  Bar?: ComponentType;
  /** Names that ring when the tab is presented without steps. */
  PresentBar?: ComponentType;
}

export function defineTab<S extends object>(tab: Tab<S>): Tab<S> {
  return tab;
}

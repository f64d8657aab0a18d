import { computed, signal } from "@preact/signals";

/** What fills the screen: the stepper that has the keys, or the whole of a tab that has none. */
export const presented = signal<"steps" | "tab" | undefined>(undefined);
export const presentingSteps = computed(() => presented.value === "steps");

/** "Ask the class": each step arrives with its new entries covered. */
export const asking = signal(false);

export function stopPresenting(): void {
  presented.value = undefined;
}

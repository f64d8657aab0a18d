import { computed, signal } from "@preact/signals";
import { useId, useLayoutEffect } from "preact/hooks";

/** The steppers that have something to show. The first, which is the last one touched, has the keys. */
const steppers = signal<string[]>([]);

export const hasSteps = computed(() => steppers.value.length > 0);

export function useLead(ready: boolean): { leads: boolean; takeLead(): void } {
  const id = useId();
  const others = (): string[] => steppers.peek().filter((other) => other !== id);
  useLayoutEffect(() => {
    if (!ready) return;
    steppers.value = [...others(), id];
    return () => {
      steppers.value = others();
    };
  }, [ready]);

  const leads = steppers.value[0] === id;
  return {
    leads,
    takeLead() {
      if (ready && !leads) steppers.value = [id, ...others()];
    },
  };
}

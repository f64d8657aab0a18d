import type { Chapter, Outline, Role } from "#wasm";
import { plainText } from "../markup.ts";

/** What each colour means in a method, for the key and for screen readers. */
export type Legend = Partial<Record<Role, string>>;

/** An outline with its steps numbered. */
export interface Timeline {
  chapters: (Chapter & { first: number })[];
  last: number;
  legend: Legend;
}

export function timelineOf(outline: Outline): Timeline {
  let steps = 0;
  const chapters = outline.chapters.map((chapter) => {
    const first = steps;
    steps += chapter.steps.length;
    return { ...chapter, first };
  });
  return { chapters, last: steps - 1, legend: Object.fromEntries(outline.legend) };
}

export function chapterIndex({ chapters }: Timeline, step: number): number {
  return chapters.findLastIndex(({ first }) => first <= step);
}

export function legendAt(timeline: Timeline, step: number): Legend {
  const own = timeline.chapters[chapterIndex(timeline, step)]?.legend;
  return own ? Object.fromEntries(own) : timeline.legend;
}

/** Such as "Cycle 2 of 3: Eliminate". */
export function stepName(timeline: Timeline, step: number): string {
  const { title = "", steps = [], first = 0 } = timeline.chapters[chapterIndex(timeline, step)] ?? {};
  return [title, steps[step - first] ?? ""].map(plainText).filter(Boolean).join(": ");
}

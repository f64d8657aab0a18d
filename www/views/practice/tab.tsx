import type { JSX } from "preact";
import { Switch } from "../../components/Switch.tsx";
import { defineTab } from "../../shell/tab.ts";
import { EXAMPLES } from "./examples.ts";
import { Exercises } from "./exercises/Exercises.tsx";
import { CheckWork } from "./rows/CheckWork.tsx";
import { Reduction } from "./rows/Reduction.tsx";
import { MODES, practiceSlice } from "./slice.ts";
import { Worksheets } from "./worksheets/Worksheets.tsx";
import "./practice.css";

const VIEWS = { exercises: Exercises, reduce: Reduction, check: CheckWork, worksheets: Worksheets };

function View(): JSX.Element {
  const { mode } = practiceSlice.state;
  const Mode = VIEWS[mode];
  return (
    <div class="stack practice-tab">
      <Switch
        label="What to do"
        value={mode}
        options={MODES}
        onChange={(mode) => practiceSlice.set({ mode })}
      />
      <Mode />
    </div>
  );
}

export default defineTab({
  title: "Practice",
  order: 7,
  slice: practiceSlice,
  examples: EXAMPLES,
  View,
  modular: true,
});

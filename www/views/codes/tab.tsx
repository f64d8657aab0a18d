import type { JSX } from "preact";
import { defineTab } from "../../shell/tab.ts";
import { CodesBar, CodesPresentBar } from "./CodesBar.tsx";
import { Cyclic } from "./Cyclic.tsx";
import { EXAMPLES } from "./examples.ts";
import { Linear } from "./Linear.tsx";
import { Mds } from "./Mds.tsx";
import { Roots } from "./Roots.tsx";
import { Storage } from "./Storage.tsx";
import { codesSlice } from "./slice.ts";
import "./codes.css";

const VIEWS = { storage: Storage, mds: Mds, linear: Linear, cyclic: Cyclic };

function View(): JSX.Element {
  const { section } = codesSlice.state;
  if (section === "bch" || section === "reedSolomon") return <Roots key={section} section={section} />;
  const Section = VIEWS[section];
  return <Section />;
}

export default defineTab({
  title: "Codes",
  order: 6,
  slice: codesSlice,
  examples: EXAMPLES,
  Bar: CodesBar,
  PresentBar: CodesPresentBar,
  View,
});

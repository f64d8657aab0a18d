import type { JSX } from "preact";
import type { Markup } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { math, say } from "../../components/markup.ts";
import { Switch } from "../../components/Switch.tsx";
import { defineTab } from "../../shell/tab.ts";
import { useField } from "../../state/field.ts";
import { CensusCard } from "./CensusCard.tsx";
import { EXAMPLES } from "./examples.ts";
import { Filters, ListCard } from "./ListCard.tsx";
import { PairCard } from "./PairCard.tsx";
import { PolynomialBox, useTyped } from "./PolynomialBox.tsx";
import { Steps } from "./Steps.tsx";
import { type PolynomialsState, polynomialsSlice, VIEWS } from "./slice.ts";
import { VerdictCard } from "./VerdictCard.tsx";
import "./polynomials.css";

const LABELS = { polynomial: "Polynomial", first: "First polynomial", second: "Second polynomial" };
const DIVISION_LABELS: Partial<typeof LABELS> = { first: "Dividend", second: "Divisor" };
const HINTS: Partial<Record<PolynomialsState["view"], Markup>> = {
  list: say`Set ${math("p")} and the degree ${math("t")} above.`,
  sieve: say`Strike out the reducible polynomials, one factor at a time. Set ${math("p")} and the degree ${math("t")} above.`,
};

function View(): JSX.Element {
  const order = useField()?.spec.order;
  const { view, kind, terms } = polynomialsSlice.state;
  const paired = view === "division" || view === "gcd";
  const tested = useTyped("polynomial", view === "test" && "tested");
  const first = useTyped("first", paired && "any");
  const second = useTyped("second", paired && (view === "division" ? "divisor" : "any"));
  const boxes = paired ? [first, second] : view === "test" ? [tested] : [];

  const wait = boxes.some(({ reading }) => reading.pending);
  const readable = order && boxes.every(({ reading }) => reading.latest !== undefined);
  const given = { texts: readable ? boxes.map(({ text }) => text) : undefined, wait };

  return (
    <div class="workspace polynomials-tab" data-view={view}>
      <div class={view === "list" ? "side backstage" : "side"}>
        <section class="card" aria-label="Question">
          <Switch
            label="What to do"
            value={view}
            options={VIEWS}
            onChange={(view) => polynomialsSlice.set({ view, step: 0 })}
          />
          {view === "list" && <Filters />}
          {boxes.map((box) => (
            <PolynomialBox
              key={box.name}
              label={(view === "division" && DIVISION_LABELS[box.name]) || LABELS[box.name]}
              typed={box}
            />
          ))}
          <p class="hint">
            <Maths text={HINTS[view] ?? say`Coefficients are taken mod ${math("p")}, set above.`} />
          </p>
        </section>
        {paired ? <PairCard {...given} /> : view === "test" ? <VerdictCard {...given} /> : <CensusCard />}
      </div>
      {view === "list" ? <ListCard key={`${order} ${kind} ${terms}`} /> : <Steps view={view} {...given} />}
    </div>
  );
}

export default defineTab({
  title: "Polynomials",
  order: 2,
  slice: polynomialsSlice,
  examples: EXAMPLES,
  View,
});

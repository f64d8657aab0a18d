import type { ComponentChildren, JSX } from "preact";
import type { Markup } from "#wasm";
import { Icon } from "../Icon.tsx";
import { Maths } from "../Maths.tsx";
import { Scroller } from "../Scroller.tsx";
import "./Catalogue.css";

interface CatalogueProps {
  label: string;
  headings: Markup[];
  /** The rows. */
  children: ComponentChildren;
}

/** One page of a long list, as a table that scrolls under its headings. */
export function Catalogue({ label, headings, children }: CatalogueProps): JSX.Element {
  return (
    <Scroller class="catalogue" role="region" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {headings.map((heading, i) => (
              <th key={i} scope="col">
                <Maths text={heading} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </Scroller>
  );
}

interface PagerProps {
  /** Says which rows are shown. */
  range: Markup;
  /** Each is absent where there is no page to go to. */
  onPrevious?: () => void;
  onNext?: () => void;
}

export function Pager({ range, onPrevious, onNext }: PagerProps): JSX.Element {
  // `aria-disabled`, because a disabled button would drop the focus on the last page.
  return (
    <div class="row pager">
      <p class="muted" aria-live="polite">
        <Maths text={range} />
      </p>
      {(onPrevious || onNext) && (
        <>
          <button type="button" aria-disabled={!onPrevious} onClick={onPrevious}>
            <Icon name="back" /> Previous
          </button>
          <button type="button" aria-disabled={!onNext} onClick={onNext}>
            Next <Icon name="next" />
          </button>
        </>
      )}
    </div>
  );
}

import type { JSX } from "preact";
import type { RegisterCell } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { plainText } from "../../components/markup.ts";
import { Scroller } from "../../components/Scroller.tsx";
import "./register.css";

/** A shift register as it is loaded. The wire under it adds up the tapped cells, and feeds the first. */
export function Register({ cells }: { cells: RegisterCell[] }): JSX.Element {
  const lastTap = cells.findLastIndex(({ tap }) => tap !== undefined);
  return (
    <figure class="register">
      <figcaption class="hint">The shift register, with its first terms</figcaption>
      <Scroller role="region" aria-label="Shift register" tabIndex={0}>
        <div class="register-drawing" role="img" aria-label={described(cells)}>
          <span class="register-feed" data-wired={lastTap >= 0} />
          {cells.map(({ value, tap }, i) => (
            <div key={i} class="register-stage" data-wire={wire(i, lastTap)}>
              <span class="register-cell">
                <Maths text={value} />
              </span>
              {tap !== undefined && (
                <span class="register-tap">
                  {tap && (
                    <span>
                      ×<Maths text={tap} />
                    </span>
                  )}
                </span>
              )}
              {tap !== undefined && i < lastTap && <span class="register-sum">+</span>}
            </div>
          ))}
          <span class="register-out">out</span>
        </div>
      </Scroller>
    </figure>
  );
}

function wire(cell: number, lastTap: number): string {
  if (cell === lastTap) return "starts";
  return cell < lastTap ? "passes" : "none";
}

function described(cells: RegisterCell[]): string {
  const describe = ({ value, tap }: RegisterCell, i: number): string =>
    `Cell ${i + 1} holds ${plainText(value)} and has the tap ${tap === undefined ? 0 : plainText(tap) || 1}.`;
  return cells.map(describe).join(" ");
}

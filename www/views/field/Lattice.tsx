import type { JSX } from "preact";
import type { LatticeNode, Markup } from "#wasm";
import { Maths } from "../../components/Maths.tsx";
import { plainText } from "../../components/markup.ts";
import { widest } from "../../components/measure.ts";
import { Scroller } from "../../components/Scroller.tsx";

/** With more subfields than this on one level, each goes by its size alone. */
const NAMED_ABREAST = 3;

interface LatticeProps {
  nodes: LatticeNode[];
  selected: number;
  onSelect(degree: number): void;
}

/** The subfields from the whole field down, each with a line to the largest ones inside it. */
export function Lattice({ nodes, selected, onSelect }: LatticeProps): JSX.Element {
  const levels = (nodes.at(-1)?.level ?? 0) + 1;
  const beside = ({ level }: LatticeNode): LatticeNode[] => nodes.filter((node) => node.level === level);
  const abreast = Math.max(...nodes.map((node) => beside(node).length));
  const name = (node: LatticeNode): Markup => (abreast > NAMED_ABREAST ? node.size : node.name);
  const x = (node: LatticeNode): string =>
    `${(100 * (beside(node).indexOf(node) + 0.5)) / beside(node).length}%`;
  const y = ({ level }: LatticeNode): string => `${(100 * (levels - level - 0.5)) / levels}%`;

  return (
    <Scroller class="field-lattice">
      <div style={{ "--levels": levels, minWidth: `${abreast * (widest(nodes.map(name)) + 1)}em` }}>
        <svg aria-hidden="true">
          {nodes.flatMap((upper) =>
            nodes
              .filter(({ degree }) => upper.contains.includes(degree))
              .map((lower) => (
                <line
                  key={`${upper.degree} ${lower.degree}`}
                  data-selected={[upper.degree, lower.degree].includes(selected)}
                  x1={x(upper)}
                  y1={y(upper)}
                  x2={x(lower)}
                  y2={y(lower)}
                />
              )),
          )}
        </svg>
        {nodes.map((node) => (
          <button
            key={node.degree}
            type="button"
            class="small"
            aria-label={plainText(node.name)}
            aria-pressed={node.degree === selected}
            style={{ left: x(node), top: y(node) }}
            onClick={() => onSelect(node.degree)}
          >
            <span>
              <Maths text={name(node)} />
            </span>
          </button>
        ))}
      </div>
    </Scroller>
  );
}

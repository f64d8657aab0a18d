import type { JSX } from "preact";
import type { Form, Markup, MatrixData } from "#wasm";
import { useAction, useEngine } from "../../engine/hooks.ts";
import { notation } from "../../state/document.ts";
import { download } from "../download.ts";
import { IconButton } from "../Icon.tsx";
import { Maths } from "../Maths.tsx";
import { MenuList } from "../Menu.tsx";
import { Popover } from "../Popover.tsx";
import { Status } from "../Status.tsx";
import { useCopy } from "./useCopy.tsx";
import "./formats.css";

type Choice = Form | "deck";

/** Each with its name, and the ending of its file. */
const CHOICES: Record<Choice, [string, string]> = {
  text: ["Plain text", "txt"],
  csv: ["CSV", "csv"],
  json: ["JSON", "json"],
  latex: ["LaTeX", "tex"],
  sage: ["Sage", "sage"],
  galois: ["galois (Python)", "py"],
  gap: ["GAP", "g"],
  magma: ["Magma", "magma"],
  matlab: ["MATLAB", "m"],
  pari: ["PARI/GP", "gp"],
  mathematica: ["Mathematica", "wl"],
  deck: ["1963 card deck", "deck.txt"],
};

interface ExportMenuProps {
  /** Without one the menu is disabled. */
  matrix: MatrixData | undefined;
  /** Of the matrix, such as "inverse", for its file and for screen readers. */
  name: string;
}

/** "Copy as", with a download beside each form. The text is made on the click, and never drawn. */
export function ExportMenu({ matrix, name }: ExportMenuProps): JSX.Element {
  const writing = useAction();
  const copying = useCopy();

  const write = (choice: Choice, asFile: boolean): void =>
    writing.run(async (call) => {
      if (!matrix) return;
      const [label, ending] = CHOICES[choice];
      const text = await (choice === "deck"
        ? call("writeDeck", matrix)
        : call("exportMatrix", matrix, choice, notation.value));
      // MATLAB runs a script by its name, which must be an identifier and should hide no function.
      if (asFile) download(`galois_lab_${name.replace(/\W+/g, "_")}.${ending}`, text);
      else await copying.copy(text, `Copied as ${label}.`);
    });

  return (
    <>
      <Popover class="small" label="Copy as" name={`Copy as, or download: ${name}`} disabled={!matrix}>
        {(close) =>
          matrix && (
            <MenuList>
              {(Object.keys(CHOICES) as Choice[]).map((choice) => (
                <Item
                  key={choice}
                  choice={choice}
                  matrix={matrix}
                  onSelect={(asFile) => {
                    close();
                    write(choice, asFile);
                  }}
                />
              ))}
            </MenuList>
          )
        }
      </Popover>
      {copying.status}
      <Status of={writing} />
    </>
  );
}

interface ItemProps {
  choice: Choice;
  matrix: MatrixData;
  onSelect(asFile: boolean): void;
}

function Item({ choice, matrix: { field, rows, columns }, onSelect }: ItemProps): JSX.Element {
  const [label] = CHOICES[choice];
  const form = choice === "deck" ? undefined : choice;
  const { value: caveat, problem } = useEngine("describeForm", [field, rows, columns, form, notation.value]);
  return (
    <ExportItem
      label={label}
      detail={problem?.message ?? caveat}
      refused={!!problem}
      first={choice === "text"}
      onSelect={onSelect}
    />
  );
}

interface ExportItemProps {
  label: string;
  detail?: Markup;
  /** It stays in the menu, so that its `detail` can say why. */
  refused?: boolean;
  first?: boolean;
  onSelect(asFile: boolean): void;
}

/** One form in a "Copy as" menu. */
export function ExportItem({
  label,
  detail,
  refused = false,
  first,
  onSelect,
}: ExportItemProps): JSX.Element {
  return (
    <div class="export-item">
      <button
        type="button"
        class="menu-item"
        data-autofocus={first || undefined}
        aria-disabled={refused}
        onClick={() => refused || onSelect(false)}
      >
        <span>{label}</span>
        {detail && (
          <span class="hint">
            <Maths text={detail} />
          </span>
        )}
      </button>
      {!refused && (
        <IconButton icon="download" label={`Download as ${label}`} onClick={() => onSelect(true)} />
      )}
    </div>
  );
}

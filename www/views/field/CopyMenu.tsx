import type { JSX } from "preact";
import type { Language, TableForm } from "#wasm";
import { download } from "../../components/download.ts";
import { ExportItem } from "../../components/formats/ExportMenu.tsx";
import { useCopy } from "../../components/formats/useCopy.tsx";
import { MenuList } from "../../components/Menu.tsx";
import { Popover } from "../../components/Popover.tsx";
import { Status } from "../../components/Status.tsx";
import type { Caller } from "../../engine/client.ts";
import { useAction } from "../../engine/hooks.ts";
import { useField } from "../../state/field.ts";

const FORMS = [
  { form: "csv", label: "CSV", ending: "csv" },
  { form: "latex", label: "LaTeX", ending: "tex" },
] as const;

const LANGUAGES: { language: Language; label: string; ending: string }[] = [
  { language: "c", label: "C", ending: "h" },
  { language: "python", label: "Python", ending: "py" },
  { language: "rust", label: "Rust", ending: "rs" },
];

interface CopyMenuProps {
  /** For its file and for screen readers, such as "elements". */
  name: string;
  /** Says how much of it is copied. */
  extent: string;
  /** Absent while there is nothing to copy. */
  write?: (call: Caller, form: TableForm) => Promise<string>;
}

/** Copies or downloads what is shown, or the field's arrays for a program. */
export function CopyMenu({ name, extent, write }: CopyMenuProps): JSX.Element {
  const field = useField();
  const writing = useAction();
  const copying = useCopy();

  const deliver = (label: string, file: string | false, make: (call: Caller) => Promise<string>): void =>
    writing.run(async (call) => {
      const text = await make(call);
      if (file) download(`galois_lab_${file}`, text);
      else await copying.copy(text, `Copied as ${label}.`);
    });

  return (
    <>
      <Popover
        class="small"
        label="Copy as"
        name={`Copy as, or download: ${name}`}
        disabled={!field || !write}
      >
        {(close) =>
          field &&
          write && (
            <MenuList>
              {[
                ...FORMS.map(({ form, label, ending }, i) => (
                  <ExportItem
                    key={form}
                    label={label}
                    detail={extent}
                    first={i === 0}
                    onSelect={(asFile) => {
                      close();
                      deliver(label, asFile && `${name}.${ending}`, (call) => write(call, form));
                    }}
                  />
                )),
                ...LANGUAGES.map(({ language, label, ending }) => (
                  <ExportItem
                    key={language}
                    label={label}
                    detail="Log, antilog and inverse arrays"
                    onSelect={(asFile) => {
                      close();
                      deliver(label, asFile && `arrays.${ending}`, (call) =>
                        call("exportArrays", field.spec, language),
                      );
                    }}
                  />
                )),
              ]}
            </MenuList>
          )
        }
      </Popover>
      {copying.status}
      <Status of={writing} />
    </>
  );
}

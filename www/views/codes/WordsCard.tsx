import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Channel, Markup, Mended, Notation } from "#wasm";
import { HideAnswerButton } from "../../components/HideAnswer.tsx";
import { Icon } from "../../components/Icon.tsx";
import { MathInput } from "../../components/MathInput.tsx";
import { Maths } from "../../components/Maths.tsx";
import { plainText } from "../../components/markup.ts";
import { Answered } from "../../components/Status.tsx";
import { type Answer, useEngine } from "../../engine/hooks.ts";
import { hideAnswer } from "../../state/document.ts";
import { useFollowingLine } from "../../state/following.ts";
import { followInSection, useSetting } from "./setting.ts";
import { type CodeSection, change, codesSlice, toggled } from "./slice.ts";

interface WordsCardProps {
  section: CodeSection;
  channel: Channel | undefined;
  notation: Notation;
  encoded: Answer<"encodeTyped">;
  received: Answer<"receiveWord">;
}

/** A message on its way: encoded, damaged by the user, and decoded. */
export function WordsCard({ section, channel, notation, encoded, received }: WordsCardProps): JSX.Element {
  const { message, word } = codesSlice.state[section];
  const mended = useEngine(
    "decodeTyped",
    channel && received.latest && [channel, notation],
    received.pending,
  );
  return (
    <section class="card" aria-label="Words">
      <WordBox
        label="Message"
        value={message}
        placeholder={encoded.latest?.message}
        invalid={Boolean(encoded.problem)}
        onText={(message) => change(section, { message }, "message")}
      />
      <Answered answer={encoded}>
        {({ codeword, checks: [first, end] }) =>
          !hideAnswer.value && (
            <Word
              label="Codeword"
              symbols={codeword}
              kind={(i) => (first <= i && i < end ? "check" : undefined)}
            />
          )
        }
      </Answered>
      <WordBox
        label="Received"
        value={word}
        placeholder="The codeword"
        invalid={Boolean(received.problem)}
        onText={(word) => change(section, { word, damaged: [], erased: [], task: "decode" }, "word")}
      />
      <Answered answer={received}>{(symbols) => <Damage section={section} symbols={symbols} />}</Answered>
      <div class="card-head">
        <h2>Decoded</h2>
        <HideAnswerButton />
      </div>
      <div aria-live="polite">
        {hideAnswer.value ? (
          <p class="hint">The answer is hidden.</p>
        ) : (
          <Answered answer={mended}>{(found) => <Outcome {...found} />}</Answered>
        )}
      </div>
    </section>
  );
}

interface WordBoxProps {
  label: string;
  value: string;
  placeholder: string | undefined;
  invalid: boolean;
  onText(text: string): void;
}

function WordBox({ label, onText, ...box }: WordBoxProps): JSX.Element {
  const id = useId();
  const { field } = useSetting();
  // A BCH word lies in the prime field, and says nothing of how the roots are written.
  const leads = codesSlice.state.section !== "bch";
  const followNext = useFollowingLine(leads ? field : undefined, box.value, "list", followInSection);
  return (
    <label class="codes-box" for={id}>
      <span>{label}</span>
      <MathInput
        id={id}
        {...box}
        onText={(text) => {
          followNext();
          onText(text);
        }}
      />
    </label>
  );
}

interface WordProps {
  label: string;
  symbols: Markup[];
  kind?(position: number): "check" | "mended" | undefined;
}

function Word({ label, symbols, kind }: WordProps): JSX.Element {
  return (
    <div class="codes-box">
      <span>{label}</span>
      <ol class="codes-word" aria-label={label}>
        {symbols.map((symbol, position) => (
          <li key={position} data-kind={kind?.(position)}>
            <Maths text={symbol} />
          </li>
        ))}
      </ol>
    </div>
  );
}

/** Each click takes a symbol from intact to damaged, to erased, and back. */
function Damage({ section, symbols }: { section: CodeSection; symbols: Markup[] }): JSX.Element {
  const { damaged, erased } = codesSlice.state[section];
  const stateOf = (i: number): string =>
    erased.includes(i) ? "erased" : damaged.includes(i) ? "damaged" : "intact";
  const advance = (i: number): void =>
    change(section, {
      task: "decode",
      damaged: stateOf(i) === "erased" ? damaged : toggled(damaged, i),
      erased: stateOf(i) === "intact" ? erased : toggled(erased, i),
    });
  return (
    <>
      <ol class="codes-word codes-damage" aria-label="Symbols received">
        {symbols.map((symbol, i) => (
          <li key={i}>
            <button
              type="button"
              data-kind={stateOf(i)}
              aria-label={`Position ${i + 1}: ${plainText(symbol)}, ${stateOf(i)}`}
              onClick={() => advance(i)}
            >
              <Maths text={symbol} />
            </button>
          </li>
        ))}
      </ol>
      <p class="hint">Click a symbol to damage it, twice to erase it.</p>
    </>
  );
}

function Outcome({ verdict, astray, codeword, message, changed }: Mended): JSX.Element {
  return (
    <>
      <p class="codes-outcome" data-astray={astray || undefined}>
        <Icon name={astray ? "warning" : "check"} /> <Maths text={verdict} />
      </p>
      <Word label="Mended" symbols={codeword} kind={(i) => (changed.includes(i) ? "mended" : undefined)} />
      <Word label="It says" symbols={message} />
    </>
  );
}

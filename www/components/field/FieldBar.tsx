import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Markup } from "#wasm";
import { useEngine } from "../../engine/hooks.ts";
import { modular, notation, typedField } from "../../state/document.ts";
import {
  type FieldInfo,
  setField,
  setGenerator,
  setModular,
  setModulus,
  setOrder,
} from "../../state/field.ts";
import { follow } from "../../state/following.ts";
import { MathInput } from "../MathInput.tsx";
import { Maths } from "../Maths.tsx";
import { Menu } from "../Menu.tsx";
import { gf, math, say, sub, upright } from "../markup.ts";
import { clamp } from "../measure.ts";
import { Problem, Status } from "../Status.tsx";
import { ExplainedBadges } from "./Badges.tsx";
import { GeneratorMenu } from "./GeneratorMenu.tsx";
import { ModulusMenu } from "./ModulusMenu.tsx";
import { NotationMenu } from "./NotationMenu.tsx";
import type { FieldReading } from "./reading.ts";
import "./field.css";

const FIELD = gf("p", "t");
const INTEGERS = math(upright("Z"), sub("m"));

/** The field, always in view: its order, its modulus, and how its elements are shown. */
export function FieldBar({ reading: { order, field } }: { reading: FieldReading }): JSX.Element {
  const { pProblem, tProblem, suggestions = [] } = order.latest ?? {};
  const info = field.latest;
  const isField = !modular.value;
  const legend = useEngine("describeNotation", isField && info && [info.spec, notation.value], field.pending);
  // Powers that the user never asked for give way in a field where they are out of reach.
  const isOutOfReach = legend.problem?.code === "not-determined";
  useLayoutEffect(() => {
    if (isOutOfReach) follow({ notation: "polynomial" });
  }, [isOutOfReach]);

  return (
    <section class="field-bar" aria-label="Field" data-modular={!isField || undefined}>
      <div class="field-controls">
        <RingMenu name={info?.name ?? (isField ? FIELD : INTEGERS)} stale={field.pending} />
        {isField ? (
          <>
            <OrderInput name="p" meaning="Characteristic" invalid={Boolean(pProblem)} />
            <OrderInput name="t" meaning="Degree" invalid={Boolean(tProblem)} />
          </>
        ) : (
          <OrderInput name="m" meaning="Integers modulo" invalid={Boolean(pProblem)} />
        )}
        {isField && order.latest?.order && info?.degree !== 1 && (
          <ModulusMenu order={order.latest.order} field={info} />
        )}
        <div class="field-facts" aria-busy={field.pending}>
          {info && (isField ? <Facts field={info} stale={field.pending} /> : <ModularFacts ring={info} />)}
        </div>
        {isField && (
          <>
            <div class="field-legend" aria-busy={legend.pending}>
              {info && legend.latest?.offersGenerators ? (
                <GeneratorMenu spec={info.spec} legend={legend.latest.legend} />
              ) : (
                legend.latest && <Maths text={legend.latest.legend} />
              )}
            </div>
            <div class="field-notation">
              <NotationMenu />
            </div>
          </>
        )}
      </div>

      <Problem id={isField ? "p-problem" : "m-problem"} problem={pProblem}>
        {suggestions.map(({ p, t }) => (
          <button key={t} type="button" class="small" onClick={() => setOrder({ p, t })}>
            Use p = {p}, t = {t}
          </button>
        ))}
        {isField && pProblem?.code === "not-prime" && <ModularOffer p={typedField.value.p} />}
      </Problem>
      <Problem id="t-problem" problem={tProblem} />
      <Status of={order} />
      <Status of={field} />
      {field.problem && isField && typedField.value.modulus && (
        <button type="button" class="small" onClick={() => setModulus("")}>
          Use the default modulus
        </button>
      )}
      {field.problem && isField && typedField.value.generator && (
        <button type="button" class="small" onClick={() => setGenerator()}>
          Use the default generator
        </button>
      )}
      <Status of={legend} />
    </section>
  );
}

/** A number that is not prime may have been meant as a modulus, if it can be one. */
function ModularOffer({ p }: { p: string }): JSX.Element | null {
  if (!useEngine("checkModulus", [p]).value?.order) return null;
  return (
    <button type="button" class="small field-offer" onClick={() => setField({ m: p })}>
      Work modulo {p}
    </button>
  );
}

/** The field's name, which opens the choice between a field and the integers modulo m. */
function RingMenu({ name, stale }: { name: Markup; stale: boolean }): JSX.Element {
  return (
    <Menu
      class="quiet field-name"
      label={
        <span aria-busy={stale}>
          <Maths text={name} />
        </span>
      }
      items={[
        {
          label: say`A finite field, ${FIELD}`,
          detail: "Every element but 0 has an inverse.",
          onSelect: () => setModular(false),
        },
        {
          label: say`The integers modulo ${math("m")}, ${INTEGERS}`,
          detail: say`Not a field unless ${math("m")} is prime: modulo 26, 2 and 13 have no inverse.`,
          onSelect: () => setModular(true),
        },
      ]}
    />
  );
}

function OrderInput({
  name,
  meaning,
  invalid,
}: {
  name: "p" | "t" | "m";
  meaning: string;
  invalid: boolean;
}): JSX.Element {
  const value = typedField.value[name] ?? "";
  return (
    <div class="labelled">
      <label for={`field-${name}`} title={meaning}>
        <Maths text={math(name)} />
      </label>
      <MathInput
        id={`field-${name}`}
        aria-label={`${meaning} ${name}`}
        aria-describedby={invalid ? `${name}-problem` : undefined}
        inputMode={name === "t" ? "numeric" : undefined}
        style={{ width: `calc(${clamp(value.length, 2, 22)}ch + 1.25rem)` }}
        value={value}
        invalid={invalid}
        onText={(text) => (name === "m" ? setField({ m: text }, name) : setOrder({ [name]: text }, name))}
      />
    </div>
  );
}

function Facts({ field, stale }: { field: FieldInfo; stale: boolean }): JSX.Element {
  const extension = field.degree > 1;
  // Asked apart from the rest, since it must factor q − 1.
  const root = useEngine("describeRoot", extension && [field.spec], stale).value;
  const labels = extension ? [...field.labels, ...(root ? [root.label] : [])] : [];
  // People often expect a well-known modulus, such as that of AES, where they get the default.
  const expected = field.isDefault && field.wellKnown.find(({ modulus }) => modulus !== field.spec.modulus);

  return (
    <>
      <ExplainedBadges labels={labels} />
      <p>
        <Maths
          text={extension ? say`${field.size} elements, with ${field.rule}` : say`${field.size} elements`}
        />
      </p>
      {expected && (
        <button type="button" class="link" onClick={() => setModulus(expected.modulus)}>
          Use the {expected.name} modulus
        </button>
      )}
    </>
  );
}

function ModularFacts({ ring }: { ring: FieldInfo }): JSX.Element {
  return (
    <>
      <ExplainedBadges labels={ring.labels} />
      <p>
        <Maths
          text={say`The integers modulo ${math("m")}: ${ring.size} elements. Those that share a factor with ${math("m")} have no inverse.`}
        />
      </p>
    </>
  );
}

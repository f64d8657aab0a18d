import type { JSX } from "preact";
import { Stepper, type StepperProps } from "../../components/stepper/Stepper.tsx";
import { SectionNotationMenu } from "./CodesBar.tsx";
import type { Setting } from "./setting.ts";
import { codesSlice } from "./slice.ts";

type StepsProps = Pick<StepperProps, "job" | "wait" | "tools" | "placeholder"> & { setting: Setting };

/** The stepper, in the section's own field. */
export function Steps({ setting, placeholder, ...stepper }: StepsProps): JSX.Element {
  return (
    <Stepper
      {...stepper}
      step={codesSlice.state.step}
      onStep={(step) => codesSlice.set({ step })}
      notation={setting.notation}
      notationMenu={<SectionNotationMenu />}
      setting={setting.description.latest}
      placeholder={setting.field ? placeholder : "The steps appear once the field above is valid."}
    />
  );
}

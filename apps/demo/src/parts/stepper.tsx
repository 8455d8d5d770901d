import type { ComponentChildren, JSX } from "preact";
import { Slider } from "./fields.js";

interface StepperProps {
  readonly label: string;
  /** From 1 to `last`. */
  readonly step: number;
  readonly last: number;
  readonly onStep: (step: number) => void;
  readonly children?: ComponentChildren;
}

export function Stepper({ label, step, last, onStep, children }: StepperProps): JSX.Element {
  // The buttons stay focusable at the ends, or the keyboard would lose its place.
  const button = (text: string, to: number): JSX.Element => {
    const possible = to >= 1 && to <= last;
    return (
      <button
        type="button"
        class={to > step ? "primary" : undefined}
        aria-disabled={!possible}
        onClick={() => possible && onStep(to)}
      >
        {text}
      </button>
    );
  };
  return (
    <div class="row stepper">
      {button("Back", step - 1)}
      {button("Next", step + 1)}
      <Slider label={label} value={step} least={1} most={Math.max(1, last)} onChange={onStep} />
      {children}
    </div>
  );
}

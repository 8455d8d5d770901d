import type { IntervalProblem } from "@cf/core";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ColorChip } from "../parts/color-chip.js";
import { Choices, Slider } from "../parts/fields.js";
import { Stage } from "../parts/stage.js";
import { Stepper } from "../parts/stepper.js";
import { useTask } from "../state/task.js";
import { sweep } from "../state/tasks.js";
import { COLOR, count } from "../words/wording.js";
import type { PaperStep, PaperSweep } from "../worker/paper.js";

const MOST_COLORS = 5;

/** Algorithm 2, point by point. It starts with the `fewest` colors that suffice. */
export function Sweep({ problem, fewest }: { problem: IntervalProblem; fewest?: number }): JSX.Element {
  const [wantedColors, setColors] = useState<number>();
  const [wantedPoint, setPoint] = useState(1);
  const [wantedState, setState] = useState(0);
  const k = wantedColors ?? Math.max(1, Math.min(MOST_COLORS, fewest ?? 1));
  const trace = useTask(
    sweep,
    useMemo(() => ({ problem, k }), [problem, k]),
  );
  const steps = trace?.steps ?? [];
  const point = Math.max(1, Math.min(wantedPoint, steps.length));
  const states = steps[point - 1]?.states ?? [];
  const selected = wantedState < states.length ? wantedState : 0;
  const ids = Array.from(problem.end, (_, e) => e + 1);
  const options = {
    cursor: point,
    muted: ids.filter((id) => problem.end[id - 1] > point),
    highlight: {
      edges: ids.filter((id) => problem.end[id - 1] === point),
      label: "ends here, and is tested",
    },
  };
  return (
    <section>
      <Stepper label="Point" step={point} last={steps.length} onStep={setPoint}>
        <Slider label="Colors allowed" value={k} least={1} most={MOST_COLORS} onChange={setColors} />
      </Stepper>
      <p class="narration" role="status">
        {trace && narrate(trace, point, k)}
      </p>
      <Stage label="Algorithm 2" problem={problem} plan={states[selected]} options={options} />
      {states.length > 0 && (
        <div class="states">
          <p class="quiet">
            A state remembers the last two points of each color.{" "}
            {states.length < steps[point - 1].stateCount && `These are the first ${states.length}. `}
            Choose one to see a coloring that leads to it.
          </p>
          <Choices
            label="State"
            value={selected}
            onChange={setState}
            choices={states.map((state, i) => [i, memoryOf(state)])}
          />
        </div>
      )}
    </section>
  );
}

function memoryOf({ colors }: PaperStep["states"][number]): JSX.Element[] {
  const shown = (point: number): number | string => (point < 0 ? "–" : point + 1);
  return colors
    .toSorted((a, b) => a.color - b.color)
    .map(({ color, last, secondLast }) => (
      <span key={color} class="memory">
        <ColorChip color={color} /> {shown(secondLast)}, {shown(last)}
      </span>
    ));
}

function narrate({ steps, answer }: PaperSweep, point: number, k: number): string {
  const colors = count(k, COLOR);
  const left = count(steps[point - 1].stateCount, ["state is", "states are"]);
  if (point < steps.length) {
    return `Point ${point} stays off or takes a color, in every way that serves the intervals that end here. With equivalent states merged, ${left} left.`;
  }
  if (answer === "yes") return `The line ends and ${left} left, so it can be done with ${colors}.`;
  if (answer === "no")
    return `No choice at point ${point} serves the intervals that end here, so it cannot be done with ${colors}.`;
  return `After point ${point}, ${left} left. The page follows the sweep no further; this growth is why the solver takes another method.`;
}

import type { IntervalProblem } from "@cf/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Stage } from "../parts/stage.js";
import { Stepper } from "../parts/stepper.js";
import { useTask } from "../state/task.js";
import { rounds } from "../state/tasks.js";
import { COLOR, count } from "../words/wording.js";
import type { PaperRound } from "../worker/paper.js";

/** Algorithm 1, round by round. */
export function Rounds({ problem }: { problem: IntervalProblem }): JSX.Element {
  const all = useTask(rounds, problem) ?? [];
  const [wanted, setStep] = useState(1);
  const step = Math.max(1, Math.min(wanted, all.length));
  const round: PaperRound | undefined = all[step - 1];
  const options = round && {
    muted: round.served,
    highlight: { edges: round.chosen, label: "disjoint; its last point in play is picked" },
  };
  return (
    <section>
      <Stepper label="Round" step={step} last={all.length} onStep={setStep} />
      <p class="narration" role="status">
        {round && narrate(round, step)}
      </p>
      <Stage label="Algorithm 1" problem={problem} plan={round} options={options} />
    </section>
  );
}

function narrate({ hits, hitOnce, hitAgain }: PaperRound, step: number): string {
  const among = step === 1 ? "" : ` among those of color ${step - 1}`;
  const picked = `Round ${step} picks ${count(hits, ["point", "points"])}${among}, the fewest that hit every interval in play, for color ${step}.`;
  const served = `${count(hitOnce, ["interval is", "intervals are"])} hit exactly once, and so served for good`;
  const rest =
    hitAgain > 0
      ? `${count(hitAgain, ["stays", "stay"])} in play.`
      : `none is left. Done with ${count(step, COLOR)}.`;
  return `${picked} ${served}; ${rest}`;
}

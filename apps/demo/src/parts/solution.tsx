import type { DrawnPlan } from "@cf/render";
import type { JSX } from "preact";
import { bestSoFar, optimum, useSolved } from "../state/tasks.js";
import { isProvenOptimal } from "../words/wording.js";
import type { Solved } from "../worker/solved.js";
import { Downloads } from "./downloads.js";
import { Score } from "./score.js";
import { Stage, type StageProps } from "./stage.js";

export function planOf(solved?: Solved): DrawnPlan | undefined {
  return solved && { ...solved.result, assignments: solved.assignments };
}

type SolutionProps = Pick<StageProps, "options" | "onPress" | "overlay"> & {
  /** How much follows the picture. */
  readonly report?: "downloads" | "summary";
};

/** The best plan for the instance, solved anew whenever that changes. */
export function Solution({ report, ...stage }: SolutionProps): JSX.Element {
  const { problem, solved } = useSolved(optimum, stage.onPress !== undefined);
  const shown = solved ?? bestSoFar();
  const title =
    solved && isProvenOptimal(solved.result) ? "The optimum" : shown === solved ? "Best plan" : "Best so far";
  return (
    <section class="solution">
      <Score title={title} result={shown?.result} plain={!solved} onRestart={() => optimum.restart()} />
      <Stage label={title} problem={problem} plan={planOf(shown)} {...stage} />
      {solved && report === "summary" && (
        <ul class="summary">
          {solved.summary.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
      {solved && report && <Downloads problem={problem} solved={solved} />}
    </section>
  );
}

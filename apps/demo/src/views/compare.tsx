import { nounsOf, type Problem } from "@cf/core";
import type { JSX } from "preact";
import { Score } from "../parts/score.js";
import { planOf, Solution } from "../parts/solution.js";
import { Stage } from "../parts/stage.js";
import { hitting, useSolved } from "../state/tasks.js";

function rule(problem: Problem): string {
  const { vertex, edge } = nounsOf(problem);
  const must = problem.kind === "plane" ? "hear" : "hold";
  return `Color some ${vertex[1]} so that every ${edge[0]} ${must}s some color exactly once`;
}

export function CompareView(): JSX.Element {
  const { problem, solved } = useSolved(hitting);
  return (
    <>
      <p class="lead">
        {rule(problem)}: first by the paper’s fast algorithm, then with the fewest colors possible.
      </p>
      <div class={problem.kind === "intervals" ? "stacked" : "side-by-side"}>
        <section>
          <Score title="The paper’s algorithm" result={solved?.result} plain />
          <Stage label="The paper’s algorithm" problem={problem} plan={planOf(solved)} />
        </section>
        <Solution />
      </div>
    </>
  );
}

import type { IntervalProblem, Problem } from "@cf/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choices, Slider } from "../parts/fields.js";
import { FAMILIES, type FamilyName, familyMember } from "../state/families.js";
import { instance, open } from "../state/instance.js";
import { useTask } from "../state/task.js";
import { optimum } from "../state/tasks.js";
import { COLOR, count, isProvenOptimal } from "../words/wording.js";
import { Rounds } from "./paper-rounds.js";
import { Sweep } from "./paper-sweep.js";

const MOST_STEPPED = 1000;
const ALGORITHMS = [
  ["rounds", "Algorithm 1: hitting sets"],
  ["sweep", "Algorithm 2: sweep"],
] as const;

function canStep(problem: Problem): problem is IntervalProblem {
  if (problem.kind !== "intervals" || problem.points || !problem.pointCount) return false;
  return Math.max(problem.pointCount, problem.start.length) <= MOST_STEPPED;
}

function openFamily(name: FamilyName, size: number): void {
  const { least, most } = FAMILIES[name];
  open(familyMember({ name, size: Math.max(least, Math.min(most, size)) }));
}

export function PaperView(): JSX.Element {
  const { problem, member, origin } = instance.value;
  const [algorithm, setAlgorithm] = useState<"rounds" | "sweep">("rounds");
  const best = useTask(optimum, canStep(problem) ? instance.value : undefined)?.result;
  const family = member && FAMILIES[member.name];
  const families = Object.entries(FAMILIES).map(
    ([name, { letter, parameter }]) =>
      [
        name as FamilyName,
        <i key={name}>
          {letter}
          <sub>{parameter}</sub>
        </i>,
      ] as const,
  );
  return (
    <>
      <p class="lead">
        Step through the paper’s two algorithms, on its own families of instances or on your intervals.
      </p>
      <div class="row tools">
        <Choices
          label="Family"
          value={member?.name}
          choices={families}
          onChange={(name) => openFamily(name, member?.size ?? 4)}
        />
        {member && family && (
          <Slider
            label={`${family.parameter} =`}
            value={member.size}
            least={family.least}
            most={family.most}
            onChange={(size) => openFamily(member.name, size)}
          />
        )}
        <span class="quiet">{family?.about}</span>
      </div>
      {canStep(problem) ? (
        <>
          <div class="row tools">
            <Choices label="Algorithm" value={algorithm} choices={ALGORITHMS} onChange={setAlgorithm} />
            {best && isProvenOptimal(best) && (
              <span class="badge">
                Algorithm 1 uses {count(best.hittingColors ?? 0, COLOR)}; the optimum is {best.colors}
              </span>
            )}
          </div>
          {algorithm === "rounds" ? (
            <Rounds key={origin} problem={problem} />
          ) : (
            <Sweep key={origin} problem={problem} fewest={best?.colors} />
          )}
        </>
      ) : (
        <p class="verdict">
          Stepping takes up to {MOST_STEPPED.toLocaleString("en-US")} intervals on the points 1 to n. Choose a
          family above.
        </p>
      )}
    </>
  );
}

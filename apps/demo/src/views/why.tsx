import { nounsOf, type Problem, type Result } from "@cf/core";
import type { ViewWindow } from "@cf/render";
import type { PlanCheck } from "@cf/solve";
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { planOf } from "../parts/solution.js";
import { Stage } from "../parts/stage.js";
import { instance } from "../state/instance.js";
import { useTask } from "../state/task.js";
import { check, optimum } from "../state/tasks.js";
import { COLOR, count } from "../words/wording.js";

const SHOWN_CHARACTERS = 4000;
const PROOFS: Record<string, string | undefined> = {
  nesting:
    "It nests edges: one that holds two disjoint groups needs a color more than they do, since its unique color is missing from one of them.",
  windows:
    "It counts the colors in windows of the line, step by step, until two counts contradict each other.",
  rup: "It refutes the formula “fewer colors suffice”, one clause at a time, each by unit propagation.",
};

export function WhyView(): JSX.Element {
  const { problem } = instance.value;
  const solved = useTask(optimum, instance.value);
  const result = solved?.result;
  const checked = useTask(
    check,
    useMemo(() => result && { problem, plan: result }, [problem, result]),
  );
  // The picture opens on the core, wherever the other views were looking.
  const camera = useMemo(() => signal<ViewWindow>(), [result]);
  const line =
    problem.kind === "intervals"
      ? problem.groupNames?.[problem.group?.[Number(result?.core[0]) - 1] ?? 0]
      : undefined;
  return (
    <>
      <p class="lead">
        {result
          ? claim(problem, result)
          : "Looking for the fewest colors, and for the reason that fewer fail…"}
      </p>
      <Stage
        label="The core"
        problem={problem}
        plan={planOf(solved)}
        camera={camera}
        options={{ showCore: true, window: { group: line } }}
      />
      {result && <Proof result={result} checked={checked} />}
    </>
  );
}

function claim(problem: Problem, { core, lowerBound, colors }: Result): string {
  if (lowerBound === 0) return "There is nothing to serve, so no color is needed.";
  const subject = `The ${count(core.length, nounsOf(problem).edge)} marked below ${core.length === 1 ? "needs" : "need"} ${count(lowerBound, COLOR)}`;
  return lowerBound === colors
    ? `${subject} even with nothing else to serve, so no plan can have fewer.`
    : `${subject}. The best plan found has ${colors}, so the optimum is still open.`;
}

function Proof({
  result: { certificate, lowerBound },
  checked,
}: {
  result: Result;
  checked?: PlanCheck;
}): JSX.Element {
  const json = useMemo(() => JSON.stringify(certificate ?? null), [certificate]);
  const proven = checked?.valid && checked.entries[0].boundProven;
  const failure = checked?.valid
    ? "This bound is the solver’s word: there is no proof to replay."
    : `The checker refused: ${checked?.faults.join("; ")}`;
  return (
    <section class="proof">
      <p class={`verdict ${proven ? "good" : ""}`} role="status">
        {!checked
          ? "Replaying the proof…"
          : proven
            ? `The independent checker accepted the proof of at least ${count(lowerBound, COLOR)}.`
            : failure}
      </p>
      {certificate && (
        <>
          <p>
            The checker shares no code with the solvers and does no search: it replays the proof.{" "}
            {PROOFS[certificate.kind.split("/")[0]]}
          </p>
          <details>
            <summary>The certificate ({certificate.kind})</summary>
            <pre>
              {json.length > SHOWN_CHARACTERS
                ? `${json.slice(0, SHOWN_CHARACTERS)}… (the result file has all of it)`
                : json}
            </pre>
          </details>
        </>
      )}
    </section>
  );
}

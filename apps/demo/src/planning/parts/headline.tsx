/** The answer in a sentence, and its figures. A mark stands only by the figure that it is about. */
import type { Goal, Result } from "@cf/core";
import type { ComponentChildren, JSX } from "preact";
import { LABELS } from "../../words/reading-options.js";
import { count } from "../../words/wording.js";
import type { Planned } from "../../worker/planning.js";
import { type Answers, planning } from "../state/answers.js";
import { names, project, setRules } from "../state/project.js";
import { CHANNEL, channelsUsed, sentenceOf, spotNoun } from "./sentence.js";

export function Headline(answers: Answers): JSX.Element {
  return answers.failure ? (
    <p class="notice error" role="alert">
      There is no answer to show: {answers.failure}
    </p>
  ) : (
    <h2 class="sentence" aria-live="polite">
      {sentenceOf(project.value, answers)}
    </h2>
  );
}

interface Figure {
  readonly text: string;
  readonly value?: number;
  /** No plan has less, and whether the checker replayed the proof of that. */
  readonly bound?: number;
  readonly proven?: boolean;
}

export function Figures({
  today,
  planned,
  searching,
  children,
}: Answers & { children: ComponentChildren }): JSX.Element {
  const { problem, rules } = project.value;
  const unserved = (planned?.outcome ?? today)?.unserved.length ?? 0;
  const isRefused = planned && !planned.plan && !planned.outcome.stopped;
  return (
    <div class="row figures">
      {planned?.plan &&
        figuresOf(planned).map((figure) => (
          <span key={figure.text} class="figure">
            {figure.text} {!searching && <Mark {...figure} />}
          </span>
        ))}
      {unserved > 0 && (
        <span class="figure">{count(unserved, spotNoun(problem))} out of reach, left out</span>
      )}
      {children}
      {isRefused && rules.channels !== "" && !rules.mostServed && (
        <button type="button" class="primary" onClick={() => setRules({ mostServed: true })}>
          {LABELS.mostServed}
        </button>
      )}
      {planned?.outcome.stopped && !searching && (
        <>
          <span class="badge">
            {planned.outcome.stopped === "time" ? "the time limit ended the search" : "stopped early"}
          </span>
          <button type="button" onClick={() => planning.restart()}>
            Search again
          </button>
        </>
      )}
    </div>
  );
}

function Mark({ value, bound, proven }: Figure): JSX.Element | null {
  if (!value || bound === undefined) return null;
  if (value > bound)
    return (
      <span class="badge">
        at least {bound.toLocaleString("en-US")}
        {!proven && bound > 0 && ", unchecked"}
      </span>
    );
  return proven ? (
    <span class="badge good">proven optimal</span>
  ) : (
    <span class="badge">optimal, by the solver’s word</span>
  );
}

function figuresOf({ outcome, plan, changes, check }: Planned): Figure[] {
  const { goals, active, activeLowerBound, lowerBound, channels } = outcome as Result;
  const entry = check?.entries[0];
  const goal = (name: Goal): Omit<Figure, "text"> => ({
    value: goals?.[name]?.value,
    bound: goals?.[name]?.lowerBound,
    proven: entry?.goals?.[name]?.boundProven,
  });
  const used = channelsUsed(plan);
  const total = names.value.stations.length;
  const failing = count(plan?.failing.length ?? 0, spotNoun(project.value.problem));
  const figures: (Figure | false | undefined)[] = [
    {
      text: count(used, CHANNEL),
      ...(!channels && { value: used, bound: lowerBound, proven: entry?.boundProven }),
    },
    goals?.failing && {
      ...goal("failing"),
      text: project.value.problem.terms?.weight
        ? `${failing} failing, of importance ${goals.failing.value}`
        : `${failing} failing`,
    },
    changes && { ...goal("changes"), text: count(changes.length, ["change", "changes"]) },
    goals?.cost && { ...goal("cost"), text: `cost ${goals.cost.value.toLocaleString("en-US")}` },
    goals?.off && { ...goal("off"), text: `${goals.off.value.toLocaleString("en-US")} off` },
    {
      text: `${active.toLocaleString("en-US")} of ${total.toLocaleString("en-US")} on`,
      value: active,
      bound: activeLowerBound,
      proven: entry?.activeBoundProven,
    },
  ];
  return figures.filter((figure) => typeof figure === "object");
}

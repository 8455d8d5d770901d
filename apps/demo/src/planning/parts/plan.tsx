/** The answer to the project: in words, as a picture, by name and as files. */
import type { RenderOptions } from "@cf/render";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Planned } from "../../worker/planning.js";
import { useAnswers } from "../state/answers.js";
import { inPixels, upsideDown } from "../state/backdrop.js";
import { camera, floor, type Project, project, setRules } from "../state/project.js";
import { Controls } from "./controls.js";
import { PlanDownloads } from "./downloads.js";
import { Figures, Headline } from "./headline.js";
import { Inspector } from "./inspector.js";
import { Lists, WhyNot } from "./lists.js";
import { type Drawing, PlanPicture } from "./picture.js";
import { channelsUsed } from "./sentence.js";

/** A core explains a no, or a plan that has no channel to spare. */
function hasReason({ outcome, plan, culprits }: Planned): boolean {
  if (!culprits || outcome.core.length === 0) return false;
  if (plan)
    return plan.failing.length === 0 && outcome.lowerBound > 1 && outcome.lowerBound === channelsUsed(plan);
  return "answer" in outcome && outcome.answer === "no";
}

export function Plan(): JSX.Element {
  const asked = project.value;
  const answers = useAnswers();
  const { today, planned, searching } = answers;
  const [whyOf, askWhy] = useState<Project>();
  const core = planned && hasReason(planned) ? planned : undefined;
  const showsWhy = core && whyOf === asked;
  const flipped = inPixels.value;
  const problem = useMemo(
    () => (flipped ? upsideDown(asked.problem) : asked.problem),
    [asked.problem, flipped],
  );
  // The panels keep their places while a plan is awaited.
  const isBeside = today && !showsWhy && (planned?.plan || searching);
  const options: RenderOptions = {
    before: isBeside
      ? {
          plan: today,
          headings: ["Today", !searching ? "The plan" : planned ? "The best plan so far" : "Planning…"],
        }
      : undefined,
    highlight: showsWhy
      ? { edges: core.outcome.core, vertices: core.culprits, label: "at fault" }
      : undefined,
  };
  const showsToday = !isBeside && !showsWhy && !planned?.plan;
  const drawing: Drawing = { problem, plan: showsToday ? today : planned?.plan, options, showsToday };
  const showWhy = (of?: Project): void => {
    camera.value = undefined;
    floor.value = undefined;
    askWhy(of);
  };
  // Where spots may fail there is no core, so the question is put again without that leave.
  const askForAll = (): void => {
    setRules({ mostServed: false });
    showWhy(project.value);
  };
  const { lines: report = [], warnings = [] } = (asked.checking ? today : planned)?.summary ?? {};
  return (
    <>
      <section class="answer" aria-label="The answer" aria-busy={searching}>
        <Headline {...answers} />
        <Figures {...answers}>
          {core && (
            <button
              type="button"
              aria-expanded={Boolean(showsWhy)}
              onClick={() => showWhy(showsWhy ? undefined : asked)}
            >
              {core.plan ? "Why not fewer channels?" : "Why not?"}
            </button>
          )}
          {!searching && Boolean(planned?.plan?.failing.length) && (
            <button type="button" onClick={askForAll}>
              Why not all?
            </button>
          )}
        </Figures>
        {showsWhy && <WhyNot {...core} />}
      </section>
      <Controls />
      <PlanPicture {...drawing} />
      {warnings.map((line) => (
        <p key={line} class="notice warning">
          {line}
        </p>
      ))}
      <Inspector {...answers} />
      <Lists {...answers} />
      {!searching && <PlanDownloads {...answers} drawing={drawing} />}
      {report.length > 0 && (
        <details>
          <summary>The full report</summary>
          <ul class="summary">
            {report.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

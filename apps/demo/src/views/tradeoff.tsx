import { nounsOf, type Result, type Tradeoff } from "@cf/core";
import { paintFront } from "@cf/render";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Downloads } from "../parts/downloads.js";
import { Hotspot } from "../parts/hotspot.js";
import { Score } from "../parts/score.js";
import { planOf } from "../parts/solution.js";
import { Stage } from "../parts/stage.js";
import { SvgImage } from "../parts/svg-image.js";
import { useWidth } from "../parts/use-width.js";
import { openExample, TRADEOFF_EXAMPLE } from "../state/examples.js";
import { instance } from "../state/instance.js";
import { useTask } from "../state/task.js";
import { front } from "../state/tasks.js";
import { theme } from "../state/theme.js";
import { COLOR, count } from "../words/wording.js";

export function TradeoffView(): JSX.Element {
  const { problem } = instance.value;
  const found = useTask(front, instance.value);
  const [chosen, choose] = useState(0);
  const selected = chosen < (found?.entries.length ?? 0) ? chosen : 0;
  const solved = found?.entries[selected];
  const { vertex } = nounsOf(problem);
  const settled = found?.entries.length === 1 && !solved?.result.stopped;
  return (
    <>
      <p class="lead">
        More colors can let more {vertex[1]} stay off. Click an entry of the front to see its plan.
      </p>
      <div class={problem.kind === "intervals" ? "stacked" : "front-beside"}>
        <section>
          {found && <FrontChart tradeoff={found.tradeoff} selected={selected} onSelect={choose} />}
          {settled && (
            <p class="row">
              Here one plan is best on both counts.
              <button type="button" onClick={() => openExample(TRADEOFF_EXAMPLE)}>
                Show an instance with a trade-off
              </button>
            </p>
          )}
        </section>
        <section class="solution">
          <Score title="This plan" result={solved?.result} plain onRestart={() => front.restart()} />
          {solved && <p class="quiet">{activeClaim(solved.result, vertex[1])}</p>}
          <Stage label="The chosen plan" problem={problem} plan={planOf(solved)} />
          {solved && <Downloads problem={problem} solved={solved} />}
        </section>
      </div>
    </>
  );
}

function activeClaim(
  { colors, activeStatus, activeLowerBound = 0, activeCertificate }: Result,
  vertices: string,
): string {
  const source = activeCertificate
    ? "the checker replayed this bound"
    : "this is the solver’s bound, with no proof to replay";
  const claim =
    activeStatus === "optimal"
      ? `no plan has fewer ${vertices} on`
      : `at least ${activeLowerBound} must be on`;
  return `With ${count(colors, COLOR)}, ${claim}; ${source}.`;
}

function FrontChart({
  tradeoff,
  selected,
  onSelect,
}: {
  tradeoff: Tradeoff;
  selected: number;
  onSelect: (entry: number) => void;
}): JSX.Element {
  const [holder, width] = useWidth();
  const picture =
    width === undefined ? undefined : paintFront(tradeoff, { width, selected, theme: theme.value });
  return (
    <div class="canvas front" ref={holder}>
      {picture && <SvgImage svg={picture.svg} />}
      {picture?.entries.map((entry, i) => (
        <Hotspot key={entry.label} at={entry} aria-pressed={i === selected} onClick={() => onSelect(i)} />
      ))}
    </div>
  );
}

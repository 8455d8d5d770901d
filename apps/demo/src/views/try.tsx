import { nounsOf, type PlanColors, type Problem, type Result, type VertexId } from "@cf/core";
import type { Picture } from "@cf/render";
import type { EntryCheck } from "@cf/solve";
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ColorChip } from "../parts/color-chip.js";
import { Choices } from "../parts/fields.js";
import { Hotspot, marksOf, ZoomHint } from "../parts/hotspot.js";
import { Stage } from "../parts/stage.js";
import { instance } from "../state/instance.js";
import { useTask } from "../state/task.js";
import { check, optimum } from "../state/tasks.js";
import { COLOR, count, isProvenOptimal } from "../words/wording.js";

const NOTHING: PlanColors = [];
/** Kept while the user visits other views. */
const attempt = signal<{ problem: Problem; coloring: PlanColors }>();

export function TryView(): JSX.Element {
  const { problem } = instance.value;
  const [brush, setBrush] = useState(1);
  const best = useTask(optimum, instance.value)?.result;
  const coloring = attempt.value?.problem === problem ? attempt.value.coloring : NOTHING;
  const question = useMemo(() => ({ problem, plan: { coloring } }), [problem, coloring]);
  const checked = useTask(check, question)?.entries[0];
  const last = check.done.value;
  // Until the answer arrives, the picture keeps the coloring that its conflicts belong to.
  const shown =
    last?.input.problem === problem && last.input.plan.format === undefined
      ? { plan: last.input.plan, conflicts: last.output.conflicts }
      : undefined;

  const setColoring = (next: PlanColors): void => {
    attempt.value = { problem, coloring: next };
  };
  const paint = (id: VertexId, color: number): void => {
    const others = coloring.filter(([other]) => JSON.stringify(other) !== JSON.stringify(id));
    setColoring(color > 0 ? [...others, [id, color]] : others);
  };
  const { vertex } = nounsOf(problem);
  const overlay = (picture: Picture): JSX.Element | JSX.Element[] => {
    const marks = marksOf(picture, "vertex");
    if (marks.length === 0) return <ZoomHint to={`color single ${vertex[1]}`} />;
    return marks.map((mark) => (
      <Hotspot
        key={JSON.stringify(mark.id)}
        at={mark}
        onClick={() => paint(mark.id, mark.color === brush ? 0 : brush)}
        onKeyDown={({ key }) => /^\d$/.test(key) && paint(mark.id, Number(key))}
      />
    ));
  };
  const palette = Array.from(
    { length: Math.max(4, (best?.colors ?? 0) + 1) },
    (_, i) => [i + 1, <ColorChip key={i} color={i + 1} />] as const,
  );

  return (
    <>
      <p class="lead">
        Pick a color and click the {vertex[1]}; a second click switches one off. How few colors can you get by
        with?
      </p>
      <div class="row tools">
        <Choices label="Color" value={brush} onChange={setBrush} choices={[...palette, [0, "Off"]]} />
        <button type="button" onClick={() => setColoring(NOTHING)}>
          Clear
        </button>
        <button type="button" disabled={!best} onClick={() => best && setColoring(best.coloring)}>
          Show a solution
        </button>
      </div>
      <p class={`verdict ${checked?.faults.length === 0 ? "good" : ""}`} role="status">
        {checked ? verdict(problem, checked, best) : "Checking…"}
      </p>
      <Stage
        label="Your coloring"
        problem={problem}
        plan={shown?.plan}
        options={{ conflicts: shown?.conflicts }}
        overlay={overlay}
      />
      <p class="quiet keys">
        On a {vertex[0]}, <kbd>1</kbd> to <kbd>9</kbd> color it and <kbd>0</kbd> switches it off.
      </p>
    </>
  );
}

function verdict(problem: Problem, { conflicts, faults, colors = 0 }: EntryCheck, best?: Result): string {
  if (conflicts.length > 0)
    return `${count(conflicts.length, nounsOf(problem).edge)} without a unique color.`;
  if (faults.length > 0) return faults.join("; ");
  const valid = `Conflict-free with ${count(colors, COLOR)}.`;
  if (!best) return valid;
  if (colors > best.colors) return `${valid} It can be done with ${best.colors}.`;
  return isProvenOptimal(best) ? `${valid} That is the fewest possible.` : valid;
}

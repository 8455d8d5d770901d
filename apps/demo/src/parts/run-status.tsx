import type { Progress } from "@cf/core";
import type { JSX } from "preact";
import { door } from "../state/door.js";
import { tasks } from "../state/task.js";
import { COLOR, count } from "../words/wording.js";

function describe({ phase, colors, lowerBound, active, elapsedMs }: Progress): string {
  const seconds = `${Math.floor(elapsedMs / 1000)} s`;
  // A planner's heading tells of the best plan so far.
  if (door.value?.name === "plan") return seconds;
  const parts = [
    phase,
    colors !== undefined && `${count(colors, COLOR)} so far`,
    lowerBound !== undefined && `at least ${lowerBound}`,
    active !== undefined && `${active.toLocaleString("en-US")} on`,
    seconds,
  ];
  return parts.filter(Boolean).join(" · ");
}

/** Progress and Stop, while a run lasts. */
export function RunStatus(): JSX.Element | null {
  const running = tasks.value.filter((task) => task.stoppable && task.slow.value);
  if (running.length === 0) return null;
  const [{ name, progress }] = running;
  const stop = (): void => {
    for (const task of running) task.stop();
  };
  return (
    <div class="run-status">
      <span class="spinner" />
      <span>
        <strong role="status">{name}:</strong>{" "}
        <span class="progress">{progress.value && describe(progress.value)}</span>
      </span>
      <button type="button" class="primary" onClick={stop}>
        Stop
      </button>
    </div>
  );
}

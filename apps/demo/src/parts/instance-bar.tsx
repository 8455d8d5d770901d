import type { JSX } from "preact";
import { camera, group } from "../state/camera.js";
import { EXAMPLE_TITLES, openExample } from "../state/examples.js";
import { history, instance } from "../state/instance.js";
import { sizeOf } from "../words/wording.js";
import { UndoButtons } from "./undo-buttons.js";

function showLine(line: number): void {
  camera.value = undefined;
  group.value = line;
}

/** Which instance is shown, and the ways to another. */
export function InstanceBar(): JSX.Element {
  const { title, problem, edited } = instance.value;
  const shown = edited ? `${title}, edited` : title;
  const lines = (problem.kind === "intervals" && problem.groupNames) || [];
  return (
    <div class="instance-bar">
      <select
        aria-label="Instance"
        value={shown}
        onChange={({ currentTarget }) => openExample(currentTarget.value)}
      >
        {!EXAMPLE_TITLES.includes(shown) && <option value={shown}>{shown}</option>}
        {EXAMPLE_TITLES.map((example) => (
          <option key={example} value={example}>
            {example}
          </option>
        ))}
      </select>
      {lines.length > 1 && (
        <select
          aria-label="Line"
          value={group.value}
          onChange={({ currentTarget }) => showLine(Number(currentTarget.value))}
        >
          {lines.map((name, line) => (
            <option key={name} value={line}>
              {name}
            </option>
          ))}
        </select>
      )}
      <span class="size">{sizeOf(problem)}</span>
      <UndoButtons history={history} />
    </div>
  );
}

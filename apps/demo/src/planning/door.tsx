/** Plan channels: from a survey or a table of stations to a checked plan. */
import type { JSX } from "preact";
import { FileInput } from "../parts/file-fields.js";
import { Guard } from "../parts/guard.js";
import { Notice } from "../parts/notice.js";
import { UndoButtons } from "../parts/undo-buttons.js";
import type { Door } from "../state/door.js";
import { sizeOf } from "../words/wording.js";
import { FilesPanel } from "./parts/files-panel.js";
import { Plan } from "./parts/plan.js";
import { history, OPENING, open, origin, project } from "./state/project.js";
import { draft, files, openFiles } from "./state/reading.js";

function Page(): JSX.Element {
  const { title, problem } = project.value;
  const isExample = origin.value === OPENING.origin && !draft.value;
  const shown = draft.value ? draft.value.question?.problem : problem;
  const backToExample = (): void => {
    draft.value = undefined;
    if (project.value !== OPENING) history.change(OPENING);
  };
  return (
    <div class="card planner">
      <div class="instance-bar">
        <strong class="title">{draft.value?.files.main.name ?? title}</strong>
        <span class="size">{shown && sizeOf(shown)}</span>
        {isExample && <span class="quiet drop-hint">Drop a file anywhere, or</span>}
        <span class="button primary">
          Open your survey or stations…
          <FileInput label="Open your survey or stations" multiple onFiles={openFiles} />
        </span>
        {!isExample && (
          <button type="button" onClick={backToExample}>
            Example
          </button>
        )}
        <UndoButtons history={history} />
      </div>
      <Notice />
      {files.value && <FilesPanel files={files.value} />}
      <Guard subject={String(origin.value)}>{!draft.value && <Plan />}</Guard>
    </div>
  );
}

export const door: Door = {
  name: "plan",
  heading: "Wi-Fi channel plans, checked at every spot",
  Page,
  history,
  openFiles,
  openShared: ({ title, problem, planning }) => planning && open({ title, problem, ...planning }),
  share() {
    if (draft.value)
      throw new Error("There is no plan to link to yet. Answer the question about your file first.");
    const { title, problem, rules, pins, checking } = project.value;
    return { title, problem, view: "compare", planning: { rules, pins, checking } };
  },
};

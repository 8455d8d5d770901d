import type { JSX } from "preact";
import { VIEW_NAMES, type ViewName } from "../link/view-names.js";
import { view } from "../state/view.js";

const LABELS: Record<ViewName, string> = {
  compare: "Compare",
  edit: "Edit",
  try: "Try it yourself",
  paper: "The paper",
  why: "Why not fewer?",
  tradeoff: "Trade-off",
  data: "Your own data",
};

function select(name: ViewName): void {
  view.value = name;
  document.getElementById(`tab-${name}`)?.focus();
}

function onKeyDown(event: KeyboardEvent): void {
  const at = VIEW_NAMES.indexOf(view.value);
  const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  select(VIEW_NAMES[(next + VIEW_NAMES.length) % VIEW_NAMES.length]);
}

export function Tabs(): JSX.Element {
  return (
    <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {VIEW_NAMES.map((name) => (
        <button
          key={name}
          id={`tab-${name}`}
          type="button"
          role="tab"
          aria-controls="panel"
          aria-selected={name === view.value}
          tabIndex={name === view.value ? 0 : -1}
          onClick={() => select(name)}
        >
          {LABELS[name]}
        </button>
      ))}
    </div>
  );
}

/** Explore the theory: the paper's algorithms and the optimum, on one instance at a time. */

import type { FunctionComponent, JSX } from "preact";
import type { ViewName } from "../link/view-names.js";
import { Guard } from "../parts/guard.js";
import { InstanceBar } from "../parts/instance-bar.js";
import { Notice } from "../parts/notice.js";
import { Tabs } from "../parts/tabs.js";
import type { Door } from "../state/door.js";
import { history, instance, open, origin } from "../state/instance.js";
import { openFile } from "../state/upload.js";
import { view } from "../state/view.js";
import { CompareView } from "./compare.js";
import { OwnDataView } from "./data.js";
import { EditView } from "./edit.js";
import { PaperView } from "./paper.js";
import { TradeoffView } from "./tradeoff.js";
import { TryView } from "./try.js";
import { WhyView } from "./why.js";

const VIEWS: Record<ViewName, FunctionComponent> = {
  compare: CompareView,
  edit: EditView,
  try: TryView,
  paper: PaperView,
  why: WhyView,
  tradeoff: TradeoffView,
  data: OwnDataView,
};

function Page(): JSX.Element {
  const View = VIEWS[view.value];
  return (
    <>
      <Tabs />
      <div class="card" id="panel" role="tabpanel" aria-labelledby={`tab-${view.value}`}>
        <InstanceBar />
        <Notice />
        <Guard subject={`${view.value} ${origin.value}`}>
          <View />
        </Guard>
      </div>
    </>
  );
}

export const door: Door = {
  name: "theory",
  heading: "Conflict-free coloring, with proof",
  Page,
  history,
  openFiles: ([file]) => openFile(file),
  openShared({ title, problem, view: shown }) {
    view.value = shown;
    open({ title, problem });
  },
  share: () => ({ title: instance.value.title, problem: instance.value.problem, view: view.value }),
};

import type { FunctionComponent, JSX } from "preact";
import { Guard } from "./parts/guard.js";
import { Header } from "./parts/header.js";
import { InstanceBar } from "./parts/instance-bar.js";
import { RunStatus } from "./parts/run-status.js";
import { Tabs } from "./parts/tabs.js";
import { origin } from "./state/camera.js";
import { notice } from "./state/notice.js";
import { type ViewName, view } from "./state/view.js";
import { CompareView } from "./views/compare.js";
import { OwnDataView } from "./views/data.js";
import { EditView } from "./views/edit.js";
import { PaperView } from "./views/paper.js";
import { TradeoffView } from "./views/tradeoff.js";
import { TryView } from "./views/try.js";
import { WhyView } from "./views/why.js";

const VIEWS: Record<ViewName, FunctionComponent> = {
  compare: CompareView,
  edit: EditView,
  try: TryView,
  paper: PaperView,
  why: WhyView,
  tradeoff: TradeoffView,
  data: OwnDataView,
};

export function App(): JSX.Element {
  const View = VIEWS[view.value];
  return (
    <>
      <Header />
      <main>
        <Tabs />
        <div class="card" id="panel" role="tabpanel" aria-labelledby={`tab-${view.value}`}>
          <InstanceBar />
          {notice.value && (
            <p
              class={`notice ${notice.value.kind}`}
              role={notice.value.kind === "error" ? "alert" : "status"}
            >
              {notice.value.text}
            </p>
          )}
          <Guard subject={`${view.value} ${origin.value}`}>
            <View />
          </Guard>
        </div>
        <RunStatus />
      </main>
      <footer>
        <p>
          Everything runs in this page, and your data never leaves it. After Cheilaris and Smorodinsky,{" "}
          <cite>Conflict-free coloring with respect to a subset of intervals</cite>.
        </p>
      </footer>
    </>
  );
}

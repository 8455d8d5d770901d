import { type Signal, signal } from "@preact/signals";
import type { ViewName } from "../link/view-names.js";
import { notice } from "./notice.js";

export const view: Signal<ViewName> = signal("compare");

view.subscribe(() => {
  notice.value = undefined;
});

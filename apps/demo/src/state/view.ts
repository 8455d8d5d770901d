import { type Signal, signal } from "@preact/signals";
import { notice } from "./notice.js";

export const VIEW_NAMES = ["compare", "edit", "try", "paper", "why", "tradeoff", "data"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

export const view: Signal<ViewName> = signal("compare");

view.subscribe(() => {
  notice.value = undefined;
});

/** The views of the theory. A link holds one by its name, so the names never change. */
export const VIEW_NAMES = ["compare", "edit", "try", "paper", "why", "tradeoff", "data"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

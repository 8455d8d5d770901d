export { swatch } from "./canvas/theme.js";
export type * from "./canvas/types.js";
export { type FrontOptions, type FrontPicture, paintFront, renderFront } from "./front.js";
export { floorsOf, planPainter, renderPlan } from "./plan.js";

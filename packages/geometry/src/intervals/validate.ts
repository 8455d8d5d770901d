import type { ListedPoints } from "@cf/core";
import { ANY_NUMBER, type Domain, GROUP, requireColumn } from "../arithmetic/columns.js";
import type { Spans } from "./line-hypergraph.js";

export const SAFE_INTEGER: Domain = {
  least: Number.MIN_SAFE_INTEGER,
  most: Number.MAX_SAFE_INTEGER,
  whole: true,
};

export function validateSpans(spans: Spans, ends: Domain): void {
  const count = requireColumn("intervals.start", spans?.start, ends);
  requireColumn("intervals.end", spans.end, ends, count);
  if (spans.group) requireColumn("intervals.group", spans.group, GROUP, count);
}

export function validatePoints(points: Pick<ListedPoints, "position" | "group">): void {
  const count = requireColumn("points.position", points?.position, ANY_NUMBER);
  if (points.group) requireColumn("points.group", points.group, GROUP, count);
}

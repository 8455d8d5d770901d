import type { Problem } from "@cf/core";
import { type Picture, planPainter } from "@cf/render";
import type { JSX } from "preact";
import { camera, group } from "../state/camera.js";
import { theme } from "../state/theme.js";
import type { Solved } from "../worker/solved.js";
import { solver } from "../worker/solver.js";
import { type Download, DownloadRow, pictureFiles } from "./download-row.js";

export function Downloads({
  problem,
  solved: { result, assignments },
}: {
  problem: Problem;
  solved: Solved;
}): JSX.Element {
  const paint = (): Picture => {
    const line = problem.kind === "intervals" ? problem.groupNames?.[group.value] : undefined;
    return planPainter(problem, { ...result, assignments })({
      theme: theme.value,
      window: { ...camera.value, group: line },
    });
  };
  const files: Download[] = [
    ["Plan (CSV)", "plan.csv", () => solver.write(problem, result, "csv")],
    ["Result (JSON)", "result.json", () => solver.write(problem, result, "json")],
    ...pictureFiles(paint),
  ];
  // Intervals that were drawn here have no file yet, and the result is checked against one.
  if (problem.kind === "intervals" && problem.pointCount !== undefined && !problem.points) {
    files.push(["Instance (JSON)", "intervals.json", () => solver.writeIntervals(problem)]);
  }
  return <DownloadRow downloads={files} />;
}

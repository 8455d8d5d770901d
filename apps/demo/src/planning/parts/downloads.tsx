import type { Result } from "@cf/core";
import { type Picture, planPainter, type Underlay } from "@cf/render";
import type { JSX } from "preact";
import { type Download, DownloadRow, pictureFiles } from "../../parts/download-row.js";
import { theme } from "../../state/theme.js";
import { solver } from "../../worker/solver.js";
import type { Answers } from "../state/answers.js";
import { floorPlans, placesOf, underlaysOf } from "../state/backdrop.js";
import { camera, floor, project } from "../state/project.js";
import type { Drawing } from "./picture.js";

const WIDTH = 1200;

export function PlanDownloads({ today, planned, drawing }: Answers & { drawing: Drawing }): JSX.Element {
  const { problem, files, pins, checking } = project.value;
  const result = planned?.plan && (planned.outcome as Result);
  const { assignments, channels } = (checking ? today : planned?.plan) ?? {};
  const onGlobe =
    (problem.kind === "survey" ? problem.stationRows && problem.stationPositions : placesOf(problem))
      ?.surface === "sphere";
  const downloads: (Download | false | undefined)[] = [
    result && ["Plan (CSV)", "plan.csv", () => solver.write(problem, result, "csv")],
    result && ["Plan (Excel)", "plan.xlsx", () => solver.write(problem, result, "xlsx")],
    result && onGlobe && ["Plan (GeoJSON)", "plan.geojson", () => solver.write(problem, result, "geojson")],
    result && onGlobe && ["Plan (KML)", "plan.kml", () => solver.write(problem, result, "kml")],
    result && planned.changes && ["Changes (CSV)", "changes.csv", () => solver.writeChanges(problem, result)],
    assignments && [
      "Assignments (CSV)",
      "assignments.csv",
      () => solver.writeAssignments(assignments, { problem, channels }),
    ],
    ...pictureFiles(() => paint(drawing)),
    // A result is checked against the files, which know nothing of stations precolored here.
    planned &&
      files &&
      pins.length === 0 && [
        "Result (JSON)",
        "result.json",
        () => solver.write(problem, planned.outcome as Result, "json"),
      ],
  ];
  return <DownloadRow downloads={downloads.filter((download) => typeof download === "object")} />;
}

async function paint({ problem, plan, options }: Drawing): Promise<Picture> {
  const places = placesOf(project.value.problem);
  const underlays = await Promise.all((places ? underlaysOf(places) : []).map(embedded));
  return planPainter(
    problem,
    plan,
  )({ ...options, underlays, width: WIDTH, theme: theme.value, window: camera.value, floor: floor.value });
}

/** A saved picture must hold its floor plan. */
function embedded(underlay: Underlay): Promise<Underlay> {
  const file = floorPlans.value.get(underlay.floor ?? "")?.file;
  if (!file) return Promise.resolve(underlay);
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve({ ...underlay, href: String(reader.result) });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

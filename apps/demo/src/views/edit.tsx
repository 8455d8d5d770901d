import type { JSX } from "preact";
import { Solution } from "../parts/solution.js";
import { instance } from "../state/instance.js";
import { IntervalEditor } from "./edit-intervals.js";
import { StationEditor } from "./edit-stations.js";

export function EditView(): JSX.Element {
  const { problem, origin } = instance.value;
  if (problem.kind === "intervals" && !problem.points)
    return <IntervalEditor key={origin} problem={problem} />;
  if (problem.kind === "plane") return <StationEditor key={origin} problem={problem} />;
  return (
    <>
      <p class="lead">
        Stations can be edited here, and intervals without a points file. To change this instance, edit its
        file or its text under “Your own data”.
      </p>
      <Solution report="downloads" />
    </>
  );
}

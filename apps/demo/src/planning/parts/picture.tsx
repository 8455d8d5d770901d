/** The plan's picture, with what can lie under it. */
import type { Name, Positions, Problem } from "@cf/core";
import { type DrawnPlan, floorsOf, type Mark, type Picture, type RenderOptions } from "@cf/render";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { NumberField, Select, Switch } from "../../parts/fields.js";
import { SideFile } from "../../parts/file-fields.js";
import { Stage } from "../../parts/stage.js";
import {
  floorPlans,
  inPixels,
  openFloorPlan,
  placesOf,
  setFloorPlan,
  streetMap,
  underlaysOf,
} from "../state/backdrop.js";
import { camera, floor, project, selection } from "../state/project.js";
import { spotNoun } from "./sentence.js";
import { StreetMapSwitch, StreetMaps } from "./street-map.js";

export interface Drawing {
  readonly problem: Problem;
  readonly plan?: DrawnPlan;
  readonly options: RenderOptions;
  /** `plan` is the one in use. */
  readonly showsToday: boolean;
}

export function PlanPicture({ problem, plan, options, showsToday }: Drawing): JSX.Element {
  const places = placesOf(project.value.problem);
  const floors = useMemo(() => floorsOf(problem), [problem]);
  const hasStreets = streetMap.value && places?.surface === "sphere";
  const isToday = (mark: Mark): boolean => showsToday || mark.before === true;
  const pick = (mark?: Mark): void => {
    selection.value =
      mark &&
      (mark.kind === "vertex" ? { station: mark.id as Name } : { spot: mark.id, today: isToday(mark) });
  };
  const chosen = selection.value;
  const rings = ({ marks }: Picture): JSX.Element[] =>
    marks
      .filter(
        ({ kind, id }) =>
          chosen &&
          ("station" in chosen
            ? kind === "vertex" && id === chosen.station
            : kind === "edge" && id === chosen.spot),
      )
      .map(({ left, top, width, height }, at) => (
        <span
          key={at}
          class="ring"
          style={{ left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` }}
        />
      ));
  const hasSpots = problem.kind !== "plane" || problem.clients;
  return (
    <section class="plan-picture">
      <div class="row tools score">
        {floors.length > 1 && (
          <Select
            label={problem.kind === "survey" ? "Floor" : "Group"}
            value={floors.indexOf(floor.value as string)}
            onChange={(at) => {
              floor.value = floors[at];
            }}
            choices={[[-1, "All"], ...floors.map((name, at) => [at, name || "None given"] as const)]}
          />
        )}
        <span class="quiet">
          Click a station to {project.value.checking ? "see its channel" : "pin it"}
          {hasSpots && `, or a ${spotNoun(problem)[0]} to see what it hears`}.
        </span>
      </div>
      <Stage
        label="The picture"
        {...{ problem, plan, camera }}
        options={{
          ...options,
          floor: floor.value,
          underlays: places && underlaysOf(places),
          transparent: hasStreets,
        }}
        fitsHeight
        onPick={pick}
        overlay={rings}
        backdrop={hasStreets ? ({ panels }) => <StreetMaps panels={panels} /> : undefined}
      />
      {places && (
        <div class="row tools">
          <FloorPlanFields places={places} name={floor.value ?? (floors.length > 1 ? undefined : "")} />
          {places.surface === "sphere" && <StreetMapSwitch />}
        </div>
      )}
    </section>
  );
}

function FloorPlanFields({ places, name }: { places: Positions; name?: string }): JSX.Element {
  if (name === undefined) return <span class="quiet">Choose one floor to lay its floor plan under it.</span>;
  const plan = floorPlans.value.get(name);
  const onGlobe = places.surface === "sphere";
  return (
    <>
      <SideFile
        label="Floor plan"
        accept="image/*"
        file={plan?.file}
        onFile={(file) => (file ? openFloorPlan(name, file, places) : setFloorPlan(name))}
      />
      {plan && !inPixels.value && (
        <>
          <NumberField
            label={`Left edge (${onGlobe ? "longitude" : "x"})`}
            value={plan.left}
            onChange={(left) => setFloorPlan(name, { ...plan, left })}
          />
          <NumberField
            label={`Bottom edge (${onGlobe ? "latitude" : "y"})`}
            value={plan.bottom}
            onChange={(bottom) => setFloorPlan(name, { ...plan, bottom })}
          />
          <NumberField
            label={`Width (${onGlobe ? "m" : "in x"})`}
            value={plan.width}
            onChange={(width) => width > 0 && setFloorPlan(name, { ...plan, width })}
          />
        </>
      )}
      {plan && !onGlobe && project.value.problem.kind === "survey" && (
        <Switch
          label="The places are its pixels"
          value={inPixels.value}
          onChange={(on) => {
            inPixels.value = on;
            camera.value = undefined;
          }}
        />
      )}
    </>
  );
}

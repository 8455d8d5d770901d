/** The two things to drag on a station: itself, and its range. */

import type { PlaneProblem } from "@cf/core";
import type { Frame, Mark } from "@cf/render";
import type { JSX } from "preact";
import type { Station } from "../edits/station-rows.js";
import { changeStation, removeStation, snapped } from "../edits/stations.js";
import { drag } from "../parts/drag.js";
import { Hotspot } from "../parts/hotspot.js";
import { ARROWS } from "../parts/navigation.js";
import { camera, centerOf, coordinatesAt, METERS_PER_DEGREE, type Place } from "../state/camera.js";
import { beginStationEdit, editStations } from "../state/instance.js";

/** How many pixels an arrow key moves a handle. */
const KEY_STEP = 8;
const KNOB = 16;

/** Keeps the map from refitting itself under the pointer. */
export function hold({ x, y }: Frame): void {
  camera.value ??= { x, y };
}

function unitsPerPixel({ y = [0, 1], height }: Frame): number {
  return (y[1] - y[0]) / height;
}

function rangePerPixel({ surface }: PlaneProblem, frame: Frame): number {
  return unitsPerPixel(frame) * (surface === "sphere" ? METERS_PER_DEGREE : 1);
}

export function placeAt(frame: Frame, pixel: Place): Place {
  const { x, y } = coordinatesAt(frame, pixel);
  return { x: snapped(x, unitsPerPixel(frame)), y: snapped(y, unitsPerPixel(frame)) };
}

export function rangeOf(problem: PlaneProblem, frame: Frame, pixels: number): number {
  return snapped(Math.max(1, pixels) * rangePerPixel(problem, frame), rangePerPixel(problem, frame));
}

interface HandlesProps {
  readonly problem: PlaneProblem;
  readonly frame: Frame;
  readonly index: number;
  readonly mark: Mark;
  readonly selected: boolean;
  readonly onSelect: () => void;
}

export function StationHandles({
  problem,
  frame,
  index,
  mark,
  selected,
  onSelect,
}: HandlesProps): JSX.Element {
  const center = centerOf(mark);
  const range = problem.stations.range?.[index];
  const rim = { x: center.x + (range ?? 0) / rangePerPixel(problem, frame), y: center.y };

  /** `change` says what it means that the handle now at `from` goes to a pixel. */
  const handlers = (
    from: Place,
    change: (pixel: Place) => Partial<Station>,
  ): JSX.IntrinsicElements["button"] => {
    const startMove = (): ((pixel: Place) => void) => {
      const apply = beginStationEdit();
      return (pixel) => {
        hold(frame);
        apply(changeStation(index, change(pixel)));
      };
    };
    return {
      onFocus: onSelect,
      onPointerDown(press) {
        press.stopPropagation();
        onSelect();
        drag(press, { move: startMove() });
      },
      onKeyDown(event) {
        const step = ARROWS[event.key];
        if (step) startMove()({ x: from.x + step.x * KEY_STEP, y: from.y + step.y * KEY_STEP });
        else if (event.key === "Delete" || event.key === "Backspace") editStations(removeStation(index));
        else return;
        event.preventDefault();
      },
    };
  };
  const resize = ({ x, y }: Place): Partial<Station> => ({
    range: rangeOf(problem, frame, Math.hypot(x - center.x, y - center.y)),
  });
  const knob = {
    left: rim.x - KNOB / 2,
    top: rim.y - KNOB / 2,
    width: KNOB,
    height: KNOB,
    label: `Range ${range}`,
  };
  return (
    <>
      <Hotspot
        at={mark}
        class="hotspot station"
        aria-pressed={selected}
        {...handlers(center, (pixel) => placeAt(frame, pixel))}
      />
      {selected && range !== undefined && rim.x - center.x > KNOB && (
        <Hotspot at={knob} class="hotspot knob" {...handlers(rim, resize)} />
      )}
    </>
  );
}

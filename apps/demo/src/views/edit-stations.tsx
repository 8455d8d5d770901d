import type { PlaneProblem } from "@cf/core";
import type { Frame, Picture } from "@cf/render";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Station } from "../edits/station-rows.js";
import { addStation, changeStation, removeStation, setAllRanges } from "../edits/stations.js";
import { canvasOf, pixelOf } from "../parts/drag.js";
import { NumberField } from "../parts/fields.js";
import { marksOf, ZoomHint } from "../parts/hotspot.js";
import { dragToPan } from "../parts/navigation.js";
import { Solution } from "../parts/solution.js";
import { camera, centerOf, type Place } from "../state/camera.js";
import { editStations } from "../state/instance.js";
import { hold, placeAt, rangeOf, StationHandles } from "./station-handles.js";

export function StationEditor({ problem }: { problem: PlaneProblem }): JSX.Element {
  const [chosen, choose] = useState(0);
  const lastFrame = useRef<Frame>(undefined);
  const count = problem.stations.x.length;
  // One is always selected: fields that appeared on a press would push the picture away from the pointer.
  const selected = Math.min(chosen, count - 1);

  const place = (frame: Frame, pixel: Place): void => {
    const range = problem.stations.range?.[selected] ?? rangeOf(problem, frame, 60);
    hold(frame);
    editStations(addStation({ range, ...placeAt(frame, pixel) }));
    choose(count);
  };
  const onPress = (press: PointerEvent, frame: Frame): void => {
    const pixel = pixelOf(press, canvasOf(press));
    dragToPan(camera, frame, press, () => pixel.y <= frame.top + frame.height && place(frame, pixel));
  };
  const overlay = (picture: Picture): JSX.Element | (JSX.Element | false)[] => {
    const { frame } = picture;
    const marks = marksOf(picture, "vertex");
    lastFrame.current = frame;
    if (!frame || marks.length < picture.marks.length) return <ZoomHint to="move single stations" />;
    return marks.map((mark) => {
      const index = problem.stations.row.indexOf(Number(mark.id));
      return (
        index >= 0 && (
          <StationHandles
            key={index}
            {...{ problem, frame, index, mark }}
            selected={index === selected}
            onSelect={() => choose(index)}
          />
        )
      );
    });
  };

  return (
    <>
      <p class="lead">
        Click the map to place a station, drag a station to move it, or drag the handle on its circle to
        change its range.
      </p>
      <div class="row tools">
        <button
          type="button"
          onClick={() => lastFrame.current && place(lastFrame.current, centerOf(lastFrame.current))}
        >
          Add station
        </button>
        {selected >= 0 && <StationInspector problem={problem} index={selected} />}
      </div>
      <Solution report="downloads" onPress={onPress} overlay={overlay} />
      <p class="quiet keys">
        On a station or its handle, the arrow keys move it. <kbd>Delete</kbd> removes the station.
      </p>
    </>
  );
}

function StationInspector({ problem, index }: { problem: PlaneProblem; index: number }): JSX.Element {
  const { stations } = problem;
  const [x, y, range] = [stations.x[index], stations.y[index], stations.range?.[index]];
  const sphere = problem.surface === "sphere";
  const change = (part: Partial<Station>): void => editStations(changeStation(index, part));
  return (
    <fieldset class="row inspector" aria-label={stations.names?.[index] || `Station ${index + 1}`}>
      <NumberField label={sphere ? "Longitude" : "x"} value={x} onChange={(x) => change({ x })} />
      {problem.surface !== "line" && (
        <NumberField label={sphere ? "Latitude" : "y"} value={y} onChange={(y) => change({ y })} />
      )}
      {range !== undefined && (
        <>
          <NumberField
            label={sphere ? "Range (m)" : "Range"}
            value={range}
            onChange={(range) => change({ range })}
          />
          <button type="button" onClick={() => editStations(setAllRanges(range))}>
            Use for all
          </button>
        </>
      )}
      <button type="button" onClick={() => editStations(removeStation(index))}>
        Remove
      </button>
    </fieldset>
  );
}

import { formatPosition, type IntervalProblem, parsePosition } from "@cf/core";
import type { Frame, Picture } from "@cf/render";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import {
  addInterval,
  endsOf,
  positionAt,
  removeInterval,
  setInterval,
  setPointCount,
  shiftInterval,
} from "../edits/intervals.js";
import { canvasOf, drag, pixelOf } from "../parts/drag.js";
import { NumberField, TextField } from "../parts/fields.js";
import { Hotspot, marksOf, ZoomHint } from "../parts/hotspot.js";
import { ARROWS, dragToPan } from "../parts/navigation.js";
import { Solution } from "../parts/solution.js";
import { camera, centerOf, coordinatesAt, group, type Place } from "../state/camera.js";
import { beginEdit, edit } from "../state/instance.js";
import { showError } from "../state/notice.js";

/** A press this close to the end of a bar resizes it. */
const GRIP = 12;

export function IntervalEditor({ problem }: { problem: IntervalProblem }): JSX.Element {
  const [chosen, choose] = useState(0);
  const lastFrame = useRef<Frame>(undefined);
  // One is always selected: fields that appeared on a press would push the picture away from the pointer.
  const selected = Math.min(chosen, problem.start.length - 1);

  const addInView = (): void => {
    const frame = lastFrame.current;
    if (!frame) return;
    const at = (offset: number): number =>
      positionAt(problem, coordinatesAt(frame, { x: centerOf(frame).x + offset, y: 0 }).x);
    edit(addInterval(problem, [at(-frame.width / 8), at(frame.width / 8)], group.value));
    choose(problem.start.length);
  };
  const drawNew = (press: PointerEvent, frame: Frame): void => {
    const add: Reshape = (from, to) => {
      choose(problem.start.length);
      return addInterval(problem, [from, to], group.value);
    };
    if (press.shiftKey) dragToPan(camera, frame, press);
    else dragAlong(problem, press, frame, add);
  };
  const overlay = (picture: Picture): JSX.Element | JSX.Element[] => {
    const { frame } = picture;
    const bars = marksOf(picture, "edge");
    lastFrame.current = frame;
    if (!frame || (bars.length === 0 && problem.start.length > 0))
      return <ZoomHint to="move single intervals" />;
    return bars.map((bar) => {
      const e = Number(bar.id) - 1;
      const onPointerDown = (press: PointerEvent): void => {
        press.stopPropagation();
        choose(e);
        dragAlong(
          problem,
          press,
          frame,
          reshape(problem, e, pixelOf(press, canvasOf(press)).x - bar.left, bar.width),
        );
      };
      return (
        <Hotspot
          key={e}
          at={bar}
          class="hotspot bar"
          aria-pressed={e === selected}
          onFocus={() => choose(e)}
          onPointerDown={onPointerDown}
          onKeyDown={(event) => editByKey(problem, e, event)}
        />
      );
    });
  };

  return (
    <>
      <p class="lead">
        Drag in the empty space to add an interval, drag a bar to move it, or drag its end to resize it.
      </p>
      <div class="row tools">
        <button type="button" onClick={addInView}>
          Add interval
        </button>
        {problem.pointCount !== undefined && (
          <NumberField
            label="Points"
            value={problem.pointCount}
            onChange={(wanted) => edit(setPointCount(problem, wanted))}
          />
        )}
        {selected >= 0 && <Inspector problem={problem} e={selected} />}
      </div>
      <Solution report="downloads" options={{ stacking: "listed" }} onPress={drawNew} overlay={overlay} />
      <p class="quiet keys">
        On a bar, <kbd>←</kbd> <kbd>→</kbd> move it, with <kbd>Shift</kbd> they resize it, and{" "}
        <kbd>Delete</kbd> removes it. Drag with <kbd>Shift</kbd> to pan.
      </p>
    </>
  );
}

function Inspector({ problem, e }: { problem: IntervalProblem; e: number }): JSX.Element {
  const ends = endsOf(problem, e);
  const field = (label: string, side: 0 | 1): JSX.Element => {
    const enter = (text: string): void => {
      const position = parsePosition(text.trim(), problem.axis);
      if (position === undefined)
        showError(
          `“${text}” is no position on this line. Write it like ${formatPosition(Math.round(ends[side]), problem.axis)}.`,
        );
      else edit(setInterval(problem, e, side === 0 ? [position, ends[1]] : [ends[0], position]));
    };
    return (
      <TextField label={label} value={String(formatPosition(ends[side], problem.axis))} onChange={enter} />
    );
  };
  return (
    <fieldset class="row inspector" aria-label={`Interval ${e + 1}`}>
      {field("From", 0)}
      {field("To", 1)}
      <button type="button" onClick={() => edit(removeInterval(problem, e))}>
        Remove
      </button>
    </fieldset>
  );
}

type Reshape = (from: number, to: number) => IntervalProblem;

/** Edits the problem whenever the pointer reaches another position. */
function dragAlong(problem: IntervalProblem, press: PointerEvent, frame: Frame, change: Reshape): void {
  const positionOf = (pixel: Place): number => positionAt(problem, coordinatesAt(frame, pixel).x);
  const from = positionOf(pixelOf(press, canvasOf(press)));
  const apply = beginEdit();
  let last: number | undefined;
  const move = (pixel: Place): void => {
    // Without a fixed row of points, the picture would refit itself under the pointer.
    if (problem.pointCount === undefined) camera.value ??= { x: frame.x };
    if (positionOf(pixel) === last) return;
    last = positionOf(pixel);
    apply(change(from, last));
  };
  drag(press, { move });
}

/** What a drag does that begins `offset` pixels into a bar. */
function reshape(problem: IntervalProblem, e: number, offset: number, width: number): Reshape {
  const [start, end] = endsOf(problem, e);
  const grip = Math.min(GRIP, width / 3);
  if (offset < grip) return (_, to) => setInterval(problem, e, [to, end]);
  if (offset > width - grip) return (_, to) => setInterval(problem, e, [start, to]);
  return (from, to) => shiftInterval(problem, e, to - from);
}

function editByKey(problem: IntervalProblem, e: number, event: KeyboardEvent): void {
  const step = ARROWS[event.key]?.x;
  const [start, end] = endsOf(problem, e);
  if (event.key === "Delete" || event.key === "Backspace") edit(removeInterval(problem, e));
  else if (!step) return;
  else
    edit(
      event.shiftKey
        ? setInterval(problem, e, [start, Math.max(start, end + step)])
        : shiftInterval(problem, e, step),
    );
  event.preventDefault();
}

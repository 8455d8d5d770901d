/** Pan and zoom by mouse, fingers and keys. */
import type { Frame } from "@cf/render";
import { type Camera, centerOf, moved, type Place } from "../state/camera.js";
import { canvasOf, drag, pixelOf } from "./drag.js";

export const ARROWS: Readonly<Record<string, Place | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export function zoom(camera: Camera, frame: Frame, factor: number, at: Place = centerOf(frame)): void {
  camera.value = moved(frame, at, at, factor);
}

export function pan(camera: Camera, frame: Frame, direction: Place): void {
  camera.value = moved(
    frame,
    { x: (direction.x * frame.width) / 4, y: (direction.y * frame.height) / 4 },
    { x: 0, y: 0 },
  );
}

export function dragToPan(camera: Camera, frame: Frame, press: PointerEvent, click?: () => void): void {
  const from = pixelOf(press, canvasOf(press));
  const move = (to: Place): void => {
    camera.value = moved(frame, from, to);
  };
  drag(press, { move, click });
}

/** The plain wheel scrolls the page. A pinch on a touchpad arrives as the wheel with Ctrl. */
export function wheelToZoom(camera: Camera, frame: Frame, event: WheelEvent): void {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  zoom(
    camera,
    frame,
    Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 100),
    pixelOf(event, canvasOf(event)),
  );
}

export function pinchToZoom(camera: Camera, frame: Frame, start: TouchEvent): void {
  if (start.touches.length !== 2) return;
  const canvas = canvasOf(start);
  const measure = ({ touches }: TouchEvent): { middle: Place; spread: number } => {
    const [a, b = a] = [...touches].map((touch) => pixelOf(touch, canvas));
    return {
      middle: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 },
      spread: Math.max(1, Math.hypot(a.x - b.x, a.y - b.y)),
    };
  };
  const from = measure(start);
  const listening = new AbortController();
  const onMove = (event: TouchEvent): void => {
    const to = measure(event);
    camera.value = moved(frame, from.middle, to.middle, to.spread / from.spread);
  };
  addEventListener("touchmove", onMove, { signal: listening.signal });
  for (const type of ["touchend", "touchcancel"])
    addEventListener(type, () => listening.abort(), { signal: listening.signal });
}

export function keysToNavigate(camera: Camera, frame: Frame, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const direction = ARROWS[event.key];
  const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key];
  if (direction && (frame.y || direction.x)) pan(camera, frame, direction);
  else if (factor) zoom(camera, frame, factor);
  else return;
  event.preventDefault();
}

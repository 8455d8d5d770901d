import type { Frame } from "@cf/render";
import type { JSX } from "preact";
import type { Camera } from "../state/camera.js";
import { pan, zoom } from "./navigation.js";

export function ZoomButtons({ camera, frame }: { camera: Camera; frame: Frame }): JSX.Element {
  const fit = (): void => {
    camera.value = undefined;
  };
  const buttons: [text: string, label: string, action: () => void][] = [
    ["‹", "Pan left", () => pan(camera, frame, { x: -1, y: 0 })],
    ["›", "Pan right", () => pan(camera, frame, { x: 1, y: 0 })],
    ["−", "Zoom out", () => zoom(camera, frame, 0.5)],
    ["+", "Zoom in", () => zoom(camera, frame, 2)],
    ["Fit", "Fit", fit],
  ];
  return (
    <div class="zoom joined" title="Or: Ctrl and the wheel, a pinch, or the keys + − and arrows">
      {buttons.map(([text, label, action]) => (
        <button key={label} type="button" aria-label={label} onClick={action}>
          {text}
        </button>
      ))}
    </div>
  );
}

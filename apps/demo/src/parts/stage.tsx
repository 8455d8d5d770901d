/** A picture that pans and zooms, with room for a view's own controls on top. */
import type { Problem } from "@cf/core";
import { type DrawnPlan, type Frame, type Picture, planPainter, type RenderOptions } from "@cf/render";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Camera, group, camera as sharedCamera } from "../state/camera.js";
import { theme } from "../state/theme.js";
import { dragToPan, keysToNavigate, pinchToZoom, wheelToZoom } from "./navigation.js";
import { SvgImage } from "./svg-image.js";
import { useWidth } from "./use-width.js";
import { ZoomButtons } from "./zoom-buttons.js";

export interface StageProps {
  readonly label: string;
  readonly problem: Problem;
  readonly plan?: DrawnPlan;
  readonly options?: RenderOptions;
  readonly camera?: Camera;
  /** Takes over a press on the picture's background. */
  readonly onPress?: (event: PointerEvent, frame: Frame) => void;
  readonly overlay?: (picture: Picture) => ComponentChildren;
}

/** Such a line needs no zoom to be read. */
function isShort(problem: Problem): boolean {
  return problem.kind === "intervals" && (problem.pointCount ?? Infinity) <= 24;
}

export function Stage({
  label,
  problem,
  plan,
  options,
  camera = sharedCamera,
  onPress,
  overlay,
}: StageProps): JSX.Element {
  const [holder, width] = useWidth();
  const paint = useMemo(() => planPainter(problem, plan), [problem, plan?.coloring, plan?.core]);
  const window = {
    group: problem.kind === "intervals" ? problem.groupNames?.[group.value] : undefined,
    ...options?.window,
    ...camera.value,
  };
  const height = problem.kind === "intervals" ? undefined : Math.round(Math.min(540, 0.85 * (width ?? 0)));
  const picture =
    width === undefined ? undefined : paint({ ...options, width, height, window, theme: theme.value });
  const frame = picture?.frame;
  // A line that is shown whole has nowhere to pan to.
  const pans = frame && (frame.y || camera.value || options?.showCore);
  const handlers: JSX.IntrinsicElements["div"] | undefined = frame && {
    onPointerDown: (event) => (onPress ? onPress(event, frame) : pans && dragToPan(camera, frame, event)),
    onWheel: (event) => wheelToZoom(camera, frame, event),
    onTouchStart: (event) => pinchToZoom(camera, frame, event),
  };
  const navigation = frame && { onKeyDown: (event: KeyboardEvent) => keysToNavigate(camera, frame, event) };
  return (
    <div class="stage" ref={holder}>
      <figure aria-label={label} {...navigation}>
        {frame && (overlay || camera.value || !isShort(problem)) && (
          <ZoomButtons camera={camera} frame={frame} />
        )}
        <div
          class={`canvas ${onPress ? "draws" : pans ? "pans" : ""} ${camera.value && frame?.y ? "held" : ""}`}
          {...handlers}
        >
          {picture && <SvgImage svg={picture.svg} />}
          {picture && overlay?.(picture)}
        </div>
      </figure>
    </div>
  );
}

import type { Place } from "../state/camera.js";

/** A press that moves less than this many pixels is a click. */
const CLICK_SLACK = 4;

export interface DragHandlers {
  readonly move?: (pixel: Place) => void;
  readonly click?: () => void;
}

/** Where an event happened, in the pixels of the picture that it began in. */
export function pixelOf({ clientX, clientY }: MouseEvent | Touch, canvas: Element | null): Place {
  const { left = 0, top = 0 } = canvas?.getBoundingClientRect() ?? {};
  return { x: clientX - left, y: clientY - top };
}

export function canvasOf({ target }: Event): Element | null {
  return (target as Element).closest(".canvas");
}

/**
 * Follows a press until it ends, or a second finger makes it a pinch. It listens on the window, since the
 * picture is replaced as the pointer moves.
 */
export function drag(press: PointerEvent, { move, click }: DragHandlers): void {
  if (press.button !== 0 || !press.isPrimary) return;
  const canvas = canvasOf(press);
  const listening = new AbortController();
  const { signal } = listening;
  let dragged = false;
  const onMove = (event: PointerEvent): void => {
    dragged ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= CLICK_SLACK;
    if (dragged) move?.(pixelOf(event, canvas));
  };
  const onUp = (): void => {
    listening.abort();
    if (!dragged) click?.();
  };
  addEventListener("pointermove", onMove, { signal });
  addEventListener("pointerup", onUp, { signal });
  addEventListener("pointercancel", () => listening.abort(), { signal });
  addEventListener("pointerdown", ({ isPrimary }) => isPrimary || listening.abort(), { signal });
}

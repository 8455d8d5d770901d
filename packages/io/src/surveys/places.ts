/** The places of spots and stations. They are for drawing, so one that cannot be read is unknown, and no error. */
import type { Positions } from "@cf/core";
import { type Floats, floats } from "../bytes/column.js";
import { isOffGlobe } from "../places/sites.js";
import { readDegrees, readNumber, tidy } from "../tables/numbers.js";
import type { Sheet } from "../tables/sheet.js";
import { fieldColumn } from "./fields.js";

export interface PlaceColumns {
  readonly surface: Positions["surface"];
  readonly x?: number;
  readonly y?: number;
  readonly floor?: number;
}

/** Options decide; without them, x and y win, since indoors they are the more exact. */
export function placeColumns(sheet: Sheet): PlaceColumns {
  const [x, y, lon, lat, floor] = (["x", "y", "lon", "lat", "floor"] as const).map((field) =>
    fieldColumn(sheet, field),
  );
  const isFlat = x !== undefined && y !== undefined;
  const wantsDegrees = (sheet.options.latColumn ?? sheet.options.lonColumn) !== undefined;
  if (lon !== undefined && lat !== undefined && (wantsDegrees || !isFlat))
    return { surface: "sphere", x: lon, y: lat, floor };
  return isFlat ? { surface: "flat", x, y, floor } : { surface: "flat", floor };
}

export function readCoordinate(cell: string | undefined): number {
  if (cell === undefined || cell.trim() === "") return NaN;
  const plain = Number(cell);
  if (Number.isFinite(plain)) return plain;
  const text = tidy(cell);
  const readings = [readDegrees(text, "NSEW"), ...Object.values(readNumber(text))];
  return readings.find(Number.isFinite) ?? NaN;
}

export class PlaceList {
  private readonly x: Floats = floats();
  private readonly y: Floats = floats();
  private readonly floor: string[] = [];

  add(x: number, y: number, floor = ""): void {
    this.x.push(x);
    this.y.push(y);
    this.floor.push(floor);
  }

  addRow(cells: readonly string[], { x = -1, y = -1, floor = -1 }: PlaceColumns): void {
    this.add(readCoordinate(cells[x]), readCoordinate(cells[y]), cells[floor]?.trim());
  }

  /** Nothing if no place is known. Projected coordinates are often saved as latitude and longitude. */
  finish(surface: Positions["surface"]): Positions | undefined {
    const [x, y] = [this.x.finish(), this.y.finish()];
    // A receiver without a fix writes 0 for both. A floor plan that is saved as degrees has other places on its axes.
    if (surface === "sphere" && x.every((east, at) => (east === 0) === (y[at] === 0))) {
      for (let at = x.indexOf(0); at >= 0; at = x.indexOf(0, at + 1)) [x[at], y[at]] = [NaN, NaN];
    }
    if (x.every((east, at) => Number.isNaN(east + y[at]))) return undefined;
    return {
      surface: x.some((east, at) => isOffGlobe(east, y[at])) ? "flat" : surface,
      x,
      y,
      ...(this.floor.some((floor) => floor !== "") && { floor: this.floor }),
    };
  }
}

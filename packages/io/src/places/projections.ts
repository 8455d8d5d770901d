/** Coordinate systems by their EPSG code or their definition, through Proj4js. */

import proj4 from "proj4";
import definitions from "proj4-list";
import { quote } from "../base/wording.js";

export type Conversion = (x: number, y: number) => readonly number[];

export interface CoordinateSystem {
  /** As `--crs` takes it. */
  readonly name: string;
  /** For the summary. */
  readonly title: string;
  readonly surface: "sphere" | "flat";
  /** The meters in one unit, and that unit in words. */
  readonly meters?: number;
  readonly unit?: string;
  /** For a map projection: the longitude and the latitude of a place. */
  readonly toDegrees?: Conversion;
  /** For a map whose axes point west or south: what releases before edition 3 took for `toDegrees`. */
  readonly earlierDegrees?: Conversion;
  /** For degrees that differ from those of WGS 84: the shift to them, where it is known. */
  readonly datum?: { readonly shift?: Conversion };
  /** Those degrees are on WGS 84, within a few meters. */
  readonly hasDatum?: boolean;
}

const WEB_MERCATOR = ["900913", "102100", "102113", "3785"];
/** Systems in degrees that the list lacks: newer ones, and those with a height. */
const IN_DEGREES = /^(4\d{3}|6319|6667|784[34]|7912|8252|8255|90(00|5[3-7]|6\d)|9755)$/;
/** Krovak's projection as surveyors count it, to the south and the west. Neither the list nor Proj4js has these axes. */
const KROVAK_SOUTH_WEST =
  /^(2065|5513)$|"Krovak"\].*("(2065|5513)"|AXIS\[[^\]]*SOUTH|"XY_Plane_Rotation", ?0(\.0*)?\])/is;
const WGS_84_RADIUS = 6_378_137;
const UNITS = [
  ["m", 1],
  ["ft", 0.3048],
  ["US survey feet", 1200 / 3937],
] as const;

interface Definition {
  readonly projName?: string;
  readonly to_meter?: number;
  readonly from_greenwich?: number;
  readonly datum_params?: readonly (number | string)[];
  /** The directions of x, y and z, such as `enu` for east, north and up. */
  readonly axis?: string;
  readonly a: number;
}

/** Nothing for a system that is unknown, or that is neither in degrees nor a map. */
export function findSystem(codeOrText: string): CoordinateSystem | undefined {
  const isCode = /^\d+$/.test(codeOrText);
  const name = isCode ? `EPSG:${codeOrText}` : codeOrText;
  const title = isCode ? name : quote(name);
  const inDegrees = { name, title: `degrees of ${title}`, surface: "sphere" } as const;
  const text = isCode ? definitionOf(codeOrText) : /^\+|\[/.test(name) ? name : undefined;
  if (text === undefined) return IN_DEGREES.test(codeOrText) ? inDegrees : undefined;
  try {
    // Grids of datum shifts are files that we do not have, and distances do not need them.
    const usable = text.replace(/\+(nadgrids=(?!@null)|geoidgrids=)\S+|\+datum=NAD27/g, (part) =>
      part.endsWith("NAD27") ? "+ellps=clrk66" : "",
    );
    const projection = new proj4.Proj(usable);
    const {
      projName,
      to_meter: meters = 1,
      from_greenwich: meridian,
      datum_params,
      axis = "enu",
      a,
    } = projection as unknown as Definition;
    // Systems that count from Paris do so in grads.
    if (projName === "longlat" && meridian) return undefined;
    if (projName === "geocent" || !(meters > 0)) return undefined;
    const { forward } = proj4(projection, proj4.WGS84);
    const unit = UNITS.find(([, size]) => Math.abs(size - meters) < 1e-12)?.[0] ?? `units of ${meters} m`;
    const hasDatum = datum_params !== undefined || a === WGS_84_RADIUS;
    const convert = (x: number, y: number): readonly number[] => {
      try {
        return forward([x, y]);
      } catch {
        return [NaN, NaN];
      }
    };
    if (projName === "longlat") {
      const isShifted = datum_params?.some((value) => Number(value) !== 0);
      return isShifted || !hasDatum
        ? { ...inDegrees, datum: isShifted ? { shift: convert } : {} }
        : inDegrees;
    }
    const map = { name, title: `${title} (${unit})`, surface: "flat", meters, unit, hasDatum } as const;
    const turn = toEastNorth(KROVAK_SOUTH_WEST.test(codeOrText) ? "swu" : axis, projName ?? "");
    if (!turn) return { ...map, toDegrees: convert };
    return { ...map, toDegrees: (x, y) => convert(...turn(x, y)), earlierDegrees: convert };
  } catch {
    return undefined;
  }
}

/** Nothing where x and y point east and north already, or both along meridians, as around a pole. */
function toEastNorth(
  axis: string,
  projection: string,
): ((x: number, y: number) => [number, number]) | undefined {
  if (!/^(w[ns]|[ns]w|es|se)/.test(axis)) return undefined;
  // Surveyors call the southing x, and programs the westing. Wherever this grid is used, the southing is larger.
  if (/krovak/i.test(projection))
    return (x, y) => [-Math.min(Math.abs(x), Math.abs(y)), -Math.max(Math.abs(x), Math.abs(y))];
  const [east, north] = ["w", "s"].map((side) => (axis.includes(side) ? -1 : 1));
  return (x, y) => [east * x, north * y];
}

function definitionOf(code: string): string | undefined {
  // The list is older than Australia's grid, whose zones 46 to 59 have the codes 7846 to 7859.
  if (Number(code) >= 7846 && Number(code) <= 7859)
    return `+proj=utm +zone=${code.slice(2)} +south +ellps=GRS80`;
  return definitions[`EPSG:${WEB_MERCATOR.includes(code) ? 3857 : code}`]?.[1];
}

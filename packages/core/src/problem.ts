/** Problems in the user's own terms: coordinates, names and rows. `@cf/io` reads them from files. */
import type { Axis } from "./axis.js";
import type { Name, ProblemBase, SourceTable, StationRows } from "./problem-base.js";
import type { SurveyProblem } from "./survey.js";

/** The only positions that may be chosen. Several may share a place. */
export interface ListedPoints {
  readonly position: Float64Array;
  readonly group?: Int32Array;
  /** Each point's id: its data row, from 1. */
  readonly row: Int32Array;
  readonly table?: SourceTable;
}

/**
 * Closed intervals on one line or several. Interval e has the id e + 1, and is empty if `end[e] < start[e]`.
 * Without `points`, ends are safe integers and every integer may be chosen; with them, any finite numbers.
 */
export interface IntervalProblem extends ProblemBase {
  readonly kind: "intervals";
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** What a position means to the user. Plain whole numbers by default. */
  readonly axis?: Axis;
  /** The line that each interval lies on, as an index into `groupNames`. */
  readonly group?: Int32Array;
  readonly groupNames?: readonly string[];
  /** Says that the points are 1..pointCount, as interval JSON does. */
  readonly pointCount?: number;
  readonly points?: ListedPoints;
}

/** Edges laid out as in a `SetHypergraph`, except that they may be empty. Names default to 1, 2, 3… */
export interface HypergraphProblem extends ProblemBase {
  readonly kind: "hypergraph";
  readonly vertexCount: number;
  readonly offsets: Int32Array;
  readonly members: Int32Array;
  readonly vertexNames?: readonly Name[];
  readonly edgeNames?: readonly Name[];
  readonly stationRows?: StationRows;
}

/**
 * Links `from[i]`–`to[i]`; repeats and loops are allowed. The edge with id v + 1 is the neighborhood of
 * vertex v: closed, unless `options.neighborhood` says open.
 */
export interface GraphProblem extends ProblemBase {
  readonly kind: "graph";
  readonly vertexCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly vertexNames?: readonly Name[];
  readonly stationRows?: StationRows;
}

/** Stations or clients. On a sphere x is the longitude, y the latitude and ranges are meters. On a line y is 0. */
export interface Sites {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly range?: Float64Array;
  /** How far each site disturbs, on the side that has the ranges. Never less than its range. */
  readonly interference?: Float64Array;
  /** Each site's id: its data row or feature, from 1, rising. Rows without a position have no site. */
  readonly row: Int32Array;
  /** The rows without a position, and those of a GTFS table that are no stops. */
  readonly unplaced?: readonly number[];
  readonly names?: readonly string[];
  /** Each site's floor, band or the like, as an index into the problem's `groupNames`. */
  readonly group?: Int32Array;
  readonly table?: SourceTable;
}

/**
 * Stations that must serve the given clients (the ranges are on one side), or with `options.anyDisk` every
 * disk, or else every spot that they reach.
 */
export interface PlaneProblem extends ProblemBase {
  readonly kind: "plane";
  readonly surface: "line" | "flat" | "sphere";
  readonly stations: Sites;
  readonly clients?: Sites;
  /** The coordinate system of a flat surface, where one is known, or of degrees that are not in WGS 84. */
  readonly crs?: string;
  /** Stations of different groups never disturb each other, and a client hears only those of its own group. */
  readonly groupNames?: readonly string[];
}

export type Problem = IntervalProblem | HypergraphProblem | GraphProblem | PlaneProblem | SurveyProblem;

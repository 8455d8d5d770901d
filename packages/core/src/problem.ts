/** Problems in the user's own terms: coordinates, names and rows. `@cf/io` reads them from files. */
import type { Axis } from "./axis.js";
import type { PackedNames } from "./packed-names.js";
import type { SurveyOptions, SurveyProblem } from "./survey.js";
import type { TermOptions, Terms } from "./terms.js";

/** The reading options that shape a problem. A result records them, so that it can be checked later. */
export interface ProblemOptions extends SurveyOptions, TermOptions {
  readonly format?: string;
  readonly sheet?: string;
  readonly halfOpen?: boolean;
  readonly group?: string;
  /** As typed, such as `0.5` or `15min`. */
  readonly step?: string;
  readonly neighborhood?: "closed" | "open";
  /** As typed, such as `200` or `1.5km`. */
  readonly range?: string;
  /** As typed, such as `300`, `1.5km`, or `1.5x` for a multiple of each range. */
  readonly interferenceRange?: string;
  readonly anyDisk?: boolean;
  readonly startColumn?: string;
  readonly endColumn?: string;
  readonly positionColumn?: string;
  readonly latColumn?: string;
  readonly lonColumn?: string;
  readonly xColumn?: string;
  readonly yColumn?: string;
  readonly rangeColumn?: string;
  readonly nameColumn?: string;
  readonly encoding?: string;
  readonly delimiter?: string;
  /** The decimal mark, where a file leaves it open. */
  readonly decimal?: "." | ",";
  /** How to read a date such as 01/02/2024, where a file leaves it open. */
  readonly dateOrder?: "dmy" | "mdy";
  /** The coordinate system of places, such as `EPSG:27700`, or `none` for a plane without one. */
  readonly crs?: string;
  /**
   * Earlier releases read a few files in another way. A problem with such a file records the edition that
   * brought its reading. To check a result, read its file with the edition that it records, or with 1 if it has none.
   */
  readonly edition?: "1" | "2" | "3";
}

/** What people call edges and vertices whose ids are rows or codes. By row from 0, or in the problem's order. */
export interface Labels {
  readonly edges?: PackedNames;
  readonly vertices?: PackedNames;
}

/** What every kind of problem may have. */
export interface ProblemBase {
  readonly options?: ProblemOptions;
  readonly terms?: Terms;
  readonly labels?: Labels;
  /** What the reader used, assumed or left out, a sentence each. */
  readonly notes?: readonly string[];
}

/** The user's own rows, kept so that a plan can hand them back with a color. */
export interface SourceTable {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The document, if the rows are the features of a GeoJSON file. */
  readonly geojson?: unknown;
  /** Where the stations' places and ranges were read, from 0. A range is its cell times `rangeUnit`, or 1. */
  readonly columns?: {
    readonly x?: number;
    readonly y?: number;
    readonly range?: number;
    readonly rangeUnit?: number;
  };
  /** What separated the cells, unless that was a comma. */
  readonly delimiter?: string;
  /** For the rows of a workbook, each cell's number format: its code, or the number of a built-in one. */
  readonly formats?: readonly (readonly (string | number | undefined)[] | undefined)[];
}

/** A row for each station of a survey, graph or hypergraph. */
export interface StationRows {
  readonly table: SourceTable;
  /** The vertex of each row. */
  readonly vertex: Int32Array;
  readonly nameColumn: number;
  /** The table is the user's own, and not made from the survey. */
  readonly given: boolean;
}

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

/** A name from a file. The number 1 and the text "1" differ. */
export type Name = string | number;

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

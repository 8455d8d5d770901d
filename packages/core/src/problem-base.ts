/** What all kinds of problem share: reading options, names, and the user's own rows. */

import type { PackedNames } from "./packed-names.js";
import type { TermOptions, Terms } from "./terms.js";
import type { Remark, Warning } from "./warning.js";

/** A name from a file. The number 1 and the text "1" differ. */
export type Name = string | number;

/** The options that shape a survey. */
export interface SurveyOptions {
  /** The least level that serves, in dBm: -67 by default. */
  readonly serve?: number;
  /** How far below a server a station must be to be no interferer, in dB: 19 by default. */
  readonly margin?: number;
  /** Radios that are not ours count as interferers. */
  readonly neighbors?: boolean;
  /** The level that stands for "not heard". */
  readonly notHeard?: number;
  /** The stations of a wide table, such as `WAP*`. */
  readonly stationColumns?: string;
  readonly spotColumn?: string;
  readonly stationColumn?: string;
  readonly levelColumn?: string;
  /** The column of the stations' table that lists each radio's addresses. */
  readonly bssidColumn?: string;
  readonly separateAddresses?: boolean;
  /** Only the radios that carry one of these networks are ours. */
  readonly ssid?: readonly string[];
  readonly band?: "2.4" | "5" | "6";
  /** Each spot is a station's own scan of the others. */
  readonly selfScans?: boolean;
}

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
  /** The same as data, for a program that has its own words for options. */
  readonly remarks?: readonly Remark[];
  /** Those among them that the user should not miss. */
  readonly warnings?: readonly Warning[];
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

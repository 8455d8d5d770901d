/**
 * The table of formats: what each is called, how it is recognized, and its reader, which loads on first use.
 * Detection asks the rows in this order, so those with the surest marks come first.
 */

import type { Problem, ProblemOptions } from "@cf/core";
import type { Format, Subject } from "./base/options.js";
import { isTableOption, namesColumns } from "./base/options.js";
import { extension } from "./base/source.js";
import type { TextFile } from "./bytes/text-file.js";
import type { Evidence } from "./input/evidence.js";
import {
  GFF_ROW,
  LINK_HEADER,
  linkColumns,
  looksLikeBed,
  MATRIX_MARKET,
  mayBeSurvey,
  ucscColumns,
} from "./input/marks.js";
import type { StationReading } from "./places/read-stations.js";
import type { SiteReader } from "./places/sites.js";

type TextReader = (file: TextFile, options: ProblemOptions) => Promise<Problem>;

interface Description {
  /** Completes "Read as …". */
  readonly title: string;
  /** They decide where no row recognizes the content. */
  readonly extensions: readonly string[];
  /** Keys of the outer JSON object that settle the format at once, so that the rest is not searched. */
  readonly jsonKeys?: readonly string[];
  /** Whether the content is of this format. It must be quick, and load code only after a first sign. */
  readonly recognizes?: (evidence: Evidence) => boolean | Promise<boolean>;
  /** A file with nothing in it is an empty problem, since the format has no header. */
  readonly mayBeEmpty?: true;
}

/** One of three kinds of reader. */
export type FormatRow = Description &
  (
    | { readonly text: () => Promise<TextReader>; readonly subjects: readonly Subject[] }
    /** For places, which serve as stations and as clients. */
    | { readonly sites: () => Promise<SiteReader> }
    /** For a reader that takes workbooks or side files, and calls `requireOptions` itself. */
    | { readonly whole: () => Promise<(reading: StationReading) => Promise<Problem>> }
  );

const PACE_HEADER = /^\s*p\s+hs\b/;
const DIMACS_HEADER = /^\s*p\s+(?:(?:ds|edge|col|tw|cnf)\b|[a-z]+\s+\d+\s+\d)/;

const GML_START = /^(?:\s*\w+\s+(?:"[^"]*"|[\d.]+)\s)*\s*graph\s*\[/i;

/** In a list of names, `p` may be a name. */
const isNameList = ({ named }: Evidence): boolean => named === "sets" || named === "edges";

/** Rows that end in a run of numbers, or a workbook, whose rows take more to see. */
function mayBeMatrix(file: Evidence): boolean {
  const options = Object.keys(file.options);
  if (isNameList(file) || options.some(isTableOption)) return false;
  const rows = file.lines.slice(-2);
  return (
    file.isWorkbook ||
    (rows.length > 0 &&
      rows.every((line) => /(^|[\s,;"])0(\.0*(e\+00)?)?([\s,;"]|$)|[,;\t]{2}|[\s,;]1[\s,;]+1\b/.test(line)))
  );
}

/** "from" and "to" are also the ends of intervals, and a table of those may have a source and a target too. */
async function isLinkTable({ named = "table", statement, lines, options }: Evidence): Promise<boolean> {
  if (named !== "table") return false;
  const header = /^"?sep=/i.test(statement) ? (lines[1] ?? "") : statement;
  const cells = header.split(/[,;\t]/);
  const ends = linkColumns(cells);
  if (options.neighborhood !== undefined) return LINK_HEADER.test(header) || ends !== undefined;
  if (LINK_HEADER.test(header)) return !/^\W*from/i.test(header);
  if (!ends || /from/i.test(cells[ends[0]]) || Object.keys(options).some(isTableOption)) return false;
  return !(await import("./tables/header-marks.js")).hasKnownHeader(lines);
}

export const FORMAT_TABLE: Readonly<Record<Format, FormatRow>> = {
  json: {
    title: "interval JSON",
    extensions: ["json"],
    jsonKeys: ["intervals"],
    subjects: ["intervals"],
    text: async () => (await import("./intervals/interval-json.js")).readIntervalJson,
  },
  hif: {
    title: "a HIF hypergraph",
    extensions: ["hif"],
    jsonKeys: ["incidences", "network-type"],
    recognizes: ({ json, named }) => json !== undefined && named === "hif",
    subjects: ["listed", "weights"],
    text: async () => (await import("./hypergraphs/hif.js")).readHif,
  },
  geojson: {
    title: "GeoJSON",
    extensions: ["geojson", "geojsonl", "geojsons"],
    jsonKeys: ["features", "geometry"],
    recognizes: ({ json, named }) =>
      json !== undefined &&
      (named === "geojson" || ["type", "geometry"].every((key) => json.keys.includes(key))),
    sites: async () => (await import("./places/geojson.js")).readGeoJson,
  },
  xgi: {
    title: "an XGI hypergraph",
    extensions: [],
    recognizes: ({ json }) => json?.isList === false && json.keys.includes("edge-dict"),
    subjects: ["listed"],
    text: async () => (await import("./hypergraphs/xgi.js")).readXgi,
  },
  "node-link": {
    title: "a graph in node-link JSON",
    extensions: ["cyjs", "jgf"],
    recognizes: ({ json }) =>
      json?.isList === false &&
      [json.keys, json.innerKeys].some(
        (keys) =>
          keys.includes("hyperedges") ||
          (keys.includes("nodes") && ["links", "edges", "adjacency"].some((key) => keys.includes(key))),
      ),
    subjects: ["graph", "listed"],
    text: async () => (await import("./graphs/node-link.js")).readNodeLink,
  },
  kml: {
    title: "KML",
    extensions: ["kml", "kmz"],
    recognizes: ({ xmlRoot, named }) => xmlRoot === "kml" || (xmlRoot !== undefined && named === "kml"),
    sites: async () => (await import("./places/kml.js")).readKml,
  },
  gpx: {
    title: "GPX",
    extensions: ["gpx"],
    recognizes: ({ xmlRoot }) => xmlRoot === "gpx",
    sites: async () => (await import("./places/gpx.js")).readGpx,
  },
  graphml: {
    title: "GraphML",
    extensions: ["graphml"],
    recognizes: ({ xmlRoot }) => xmlRoot === "graphml",
    subjects: ["graph", "listed"],
    text: async () => (await import("./graphs/graphml.js")).readGraphMl,
  },
  pace: {
    title: "a PACE hypergraph",
    extensions: [],
    recognizes: (file) =>
      (PACE_HEADER.test(file.statement) && !isNameList(file)) ||
      (file.named === "hmetis" && /^\s*p\s/.test(file.statement) && !DIMACS_HEADER.test(file.statement)),
    subjects: ["listed"],
    text: async () => (await import("./hypergraphs/hgr.js")).readPace,
  },
  dimacs: {
    title: "a DIMACS or PACE graph",
    extensions: ["col", "gr", "clq", "dimacs"],
    recognizes: (file) => DIMACS_HEADER.test(file.statement) && !isNameList(file),
    subjects: ["graph", "listed"],
    text: async () => (await import("./graphs/dimacs.js")).readDimacs,
  },
  hmetis: {
    title: "an hMETIS hypergraph",
    extensions: ["hgr"],
    recognizes: ({ named, statement, lines }) =>
      named === "hmetis"
        ? /^[\d\s]+$/.test(statement)
        : named === undefined && lines.some((line) => line.startsWith("% cfcolor ")),
    subjects: ["listed", "weights"],
    text: async () => (await import("./hypergraphs/hgr.js")).readHmetis,
  },
  mtx: {
    title: "Matrix Market",
    extensions: ["mtx", "mm"],
    recognizes: ({ lines }) => MATRIX_MARKET.test(lines[0] ?? ""),
    subjects: ["graph", "listed"],
    text: async () => (await import("./graphs/matrix-market.js")).readMatrixMarket,
  },
  gml: {
    title: "a GML graph",
    extensions: ["gml"],
    recognizes: ({ lines }) =>
      GML_START.test(
        lines
          .filter((line) => line[0] !== "#")
          .slice(0, 9)
          .join("\n"),
      ),
    subjects: ["graph", "listed"],
    text: async () => (await import("./graphs/gml.js")).readGml,
  },
  graph6: {
    title: "graph6, sparse6 or digraph6",
    extensions: ["g6", "s6", "d6", "graph6", "sparse6"],
    recognizes: ({ lines }) => /^>>(di)?(graph|sparse)6<</.test(lines[0] ?? ""),
    subjects: ["graph", "listed"],
    text: async () => (await import("./graphs/graph6.js")).readGraph6,
  },
  vcf: {
    title: "VCF variants",
    extensions: ["vcf", "gvcf"],
    recognizes: ({ lines, options }) =>
      !namesColumns(options) &&
      lines.some((line) => /^"?(##fileformat=VCF|#CHROM\s+POS\s+ID\s+REF\s)/.test(line)),
    mayBeEmpty: true,
    subjects: ["intervals"],
    text: async () => (await import("./intervals/vcf.js")).readVcf,
  },
  gff: {
    title: "GFF or GTF features",
    extensions: ["gff", "gff3", "gff2", "gtf"],
    recognizes: ({ lines, statement, options }) =>
      !namesColumns(options) && (/^##\s*gff-version/.test(lines[0] ?? "") || GFF_ROW.test(statement)),
    mayBeEmpty: true,
    subjects: ["intervals"],
    text: async () => (await import("./intervals/gff.js")).readGff,
  },
  bed: {
    title: "BED",
    extensions: ["bed", "bed3", "bed6", "bed12", "bedgraph", "bdg", "narrowpeak", "broadpeak"],
    recognizes: ({ lines, named }) => looksLikeBed(lines, named),
    mayBeEmpty: true,
    subjects: ["intervals", "weights"],
    text:
      async () =>
      async (file, { weightColumn }) =>
        weightColumn === undefined
          ? (await import("./intervals/bed.js")).readBed(file)
          : (await import("./intervals/bed-weights.js")).readWeightedBed(file, weightColumn),
  },
  survey: {
    title: "a survey",
    extensions: ["jsonl", "ndjson"],
    recognizes: async (file) => mayBeSurvey(file) && (await import("./surveys/recognize.js")).isSurvey(file),
    whole: async () => (await import("./surveys/read-survey.js")).readSurvey,
  },
  records: {
    title: "JSON records",
    extensions: [],
    recognizes: ({ json }) => json !== undefined,
    whole: async () => (await import("./read-table.js")).readTable,
  },
  ucsc: {
    title: "a UCSC table without a header",
    extensions: ["genepred", "refflat"],
    recognizes: ({ lines, options }) => !namesColumns(options) && ucscColumns(lines[0] ?? "") !== undefined,
    mayBeEmpty: true,
    subjects: ["intervals"],
    text: async () => (await import("./intervals/ucsc.js")).readUcsc,
  },
  edges: {
    title: "a graph with a link on each line",
    extensions: ["edges", "edgelist", "el"],
    recognizes: isLinkTable,
    mayBeEmpty: true,
    subjects: ["graph", "delimited", "listed"],
    text: async () => (await import("./graphs/edge-list.js")).readEdgeList,
  },
  table: {
    title: "a table",
    extensions: ["csv", "tsv", "tab", "xlsx"],
    recognizes: async (file) =>
      file.lines.length > 0 &&
      !isNameList(file) &&
      (await import("./tables/header-marks.js")).hasKnownHeader(file.lines),
    mayBeEmpty: true,
    whole: async () => (await import("./read-table.js")).readTable,
  },
  adjacency: {
    title: "an adjacency matrix",
    extensions: [],
    recognizes: async (file) =>
      mayBeMatrix(file) &&
      (await import("./graphs/dense-matrix.js")).isAdjacencyMatrix(file.file, file.options),
    whole: async () => (await import("./graphs/dense-matrix.js")).readAdjacency,
  },
  // These have no mark. `unmarked.ts` tries whether a file of whole numbers fits them.
  metis: {
    title: "a METIS graph",
    extensions: ["graph", "metis"],
    subjects: ["graph", "listed"],
    text: async () => (await import("./graphs/metis.js")).readMetis,
  },
  orlib: {
    title: "OR-Library set cover",
    extensions: ["scp"],
    subjects: ["listed"],
    text: async () => (await import("./hypergraphs/set-cover.js")).readSetCover,
  },
  incidence: {
    title: "an incidence matrix with an edge in each row",
    extensions: [],
    whole: async () => (await import("./graphs/dense-matrix.js")).readIncidence,
  },
  sets: {
    title: "a hypergraph with an edge on each line",
    extensions: ["sets"],
    mayBeEmpty: true,
    subjects: ["delimited", "listed"],
    text: async () => (await import("./hypergraphs/sets.js")).readSets,
  },
};

export function formatRows(): [Format, FormatRow][] {
  return Object.entries(FORMAT_TABLE) as [Format, FormatRow][];
}

export function formatOfExtension(fileName: string): Format | undefined {
  const ending = extension(fileName);
  return formatRows().find(([, { extensions }]) => extensions.includes(ending))?.[0];
}

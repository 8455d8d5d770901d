/** Builds the files that the tests read, and shows problems as plain values. */
import { InputError, type Problem, unpackName } from "@cf/core";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { type ReadOptions, readProblem, type Source } from "../src/index.js";

export const file = (name: string, content: string | Uint8Array): Source => ({
  name,
  bytes: typeof content === "string" ? Buffer.from(content) : content,
});

export const text = (bytes: Uint8Array) => Buffer.from(bytes).toString();

export async function read<Kind extends Problem["kind"]>(
  kind: Kind,
  name: string,
  content: string | Uint8Array,
  options?: ReadOptions,
) {
  const problem = await readProblem(file(name, content), options);
  expect(problem.kind).toBe(kind);
  return problem as Extract<Problem, { kind: Kind }>;
}

/** The error of work that must be refused. */
export async function refusal(work: Promise<unknown>) {
  const error = await work.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error as InputError;
}

export const refused = (name: string, content: string | Uint8Array, options?: ReadOptions) =>
  refusal(readProblem(file(name, content), options));

export const pairs = ({ start, end }: { start: Float64Array; end: Float64Array }) =>
  Array.from(start, (from, e) => [from, end[e]]);

export const edgesOf = ({ offsets, members }: { offsets: Int32Array; members: Int32Array }) =>
  Array.from(offsets.subarray(1), (end, e) => [...members.subarray(offsets[e], end)]);

/** A problem without the remarks on how it was read. */
export const essence = ({
  notes: _notes,
  remarks: _remarks,
  warnings: _warnings,
  options: _options,
  labels,
  ...problem
}: Problem) => ({
  ...problem,
  labels: [labels?.edges, labels?.vertices].map((names) =>
    Array.from(names?.at ?? [], (_, i) => unpackName(names, i)),
  ),
});

interface WorkbookParts {
  strings?: string;
  styles?: string;
  properties?: string;
  hidden?: string;
}

/** A workbook from the XML of its sheets' rows. */
export function workbook(
  sheets: Record<string, string>,
  { strings = "", styles = "", properties = "", hidden }: WorkbookParts = {},
) {
  const names = Object.keys(sheets);
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const list = names.map(
    (name, at) => `<sheet name="${name}" state="${name === hidden ? "hidden" : "visible"}" r:id="s${at}"/>`,
  );
  const links = names.map((_, at) => link(`s${at}`, "worksheet", `/xl/worksheets/${at}.xml`));
  const parts = {
    "xl/workbook.xml": `<workbook>${properties}<sheets>${list.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}${link("a", "sharedStrings", "strings.xml")}${link("b", "styles", "styles.xml")}</Relationships>`,
    "xl/strings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/${at}.xml`,
        `<x:worksheet><x:sheetData>${sheets[name]}</x:sheetData></x:worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
    mtime: new Date(2000, 0, 1),
  });
}

/** The XML of rows of text and numbers. A cell that starts with `<` is XML already. */
export function sheetRows(...rows: (string | number)[][]) {
  const cell = (value: string | number) =>
    typeof value === "number"
      ? `<c><v>${value}</v></c>`
      : value[0] === "<"
        ? value
        : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  return rows.map((cells) => `<row>${cells.map(cell).join("")}</row>`).join("");
}

/** One small file of each format, with names that are not ASCII where it has names. */
export const SMALL_FILES: Record<string, string> = {
  "a.json": '{"n": 14,\n "intervals": [[2, 3],\n [1, 11]]}\n',
  "a.bed": "track name=x\nchré\t0\t5\ta\nchr2\t7\t9\tb\nchré\t3\t3\tc\n",
  "a.csv": 'name,start,end\n"two\nlines",1.5,4\nZoë’s €,3,9\n',
  "times.csv": "trip;from;to\na;13.01.2024 08:00;2024-01-14T09:30:15\n",
  "sites.csv": "name,lat,lon,range\nCafé – Süd,52.5,13.25,100\nB,-37.8,144.9,1.5km\nC,,,\n",
  "a.hif":
    '{"nodes": [{"node": 7}],\n"incidences": [{"edge": "é", "node": "Zoë"},\n{"edge": 2, "node": "7", "weight": 2}]}\n',
  "pace.hgr": 'c hello\np hs 4 2\nc cfcolor edge 1 "é"\nc cfcolor edge 2 5\n1 2 3\n4 2\n',
  "metis.hgr": "% hello\n2 3 11\n5 1 2\n1 2 3\n1\n2\n3\n",
  "a.col": "c hello\np edge 3 2\ne 1 2\ne 2 3\n",
  "a.gr": "p ds 3 2\n1 2\n2 3\n",
  "a.edges": "Zoë bob\nbob 7\n",
  "a.txt": 'Zoë bob "New York"\nbob\n',
  "a.geojson":
    '{"type": "FeatureCollection", "features": [\n{"type": "Feature", "properties": {"name": "Café", "range": 5}, "geometry": {"type": "Point", "coordinates": [13.2, 52.5]}}]}\n',
  "a.geojsonl":
    '{"type": "Feature", "properties": {"name": "Café", "range": 5}, "geometry": {"type": "Point", "coordinates": [13.2, 52.5]}}\n{"type": "Feature", "geometry": null}\n',
  "map.geojson":
    '{"crs": {"type": "name", "properties": {"name": "EPSG:3857"}}, "features": [\n{"properties": {"range_m": 5}, "geometry": {"type": "Point", "coordinates": [1500000, 6900000]}}]}\n',
  "a.kml":
    '<?xml version="1.0" encoding="UTF-8"?>\n<kml><Folder><name>North</name>\n<Placemark><name>Café</name><ExtendedData><Data name="range"><value>5</value></Data></ExtendedData>\n<Point><coordinates>13.2,52.5,0</coordinates></Point></Placemark></Folder></kml>\n',
  "a.gpx":
    '<gpx version="1.1">\n<wpt lat="52.5" lon="13.2"><name>Café</name><extensions><range>5</range></extensions></wpt>\n</gpx>\n',
  "records.json":
    '[{"name": "Café", "range": 5, "location": {"lat": 52.5, "lng": 13.2}},\n{"name": "B", "location": null}]\n',
  "wkt.csv": "name,geometry,range\nCafé,POINT (13.2 52.5),5\nB,POINT EMPTY,\n",
  "angles.csv": 'name,coordinates,range\nCafé,"52 30 10.5 N, 13 12 00 E",5\nB,"-37.8, 144.9",7\n',
  "chainage.csv": "name,from,to\nCafé,011+900,013+200\n",
  "a.gff3": "##gff-version 3\nchré\tx\tgene\t1\t5\t.\t+\t.\tID=a\nchr2\tx\tgene\t8\t9\t.\t-\t.\tID=b\n",
  "a.vcf":
    "##fileformat=VCFv4.3\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\nchré\t5\t.\tAC\tA\t.\t.\t.\n2\t7\t.\tN\t<DEL>\t.\t.\tSVLEN=-9\n",
  "genes.txt": "585\tNM_1\tchr1\t+\t10\t90\t20\t80\t1\t10,\t90,\t0\tZoë\n",
  "a.graphml":
    '<graphml><graph edgedefault="undirected">\n<node id="Zoë"/><node id="7"/>\n<edge source="Zoë" target="7"/></graph></graphml>\n',
  "a.gml":
    'graph [\n  node [ id 1 label "Zoë" ]\n  node [ id 2 label "b" ]\n  edge [ source 1 target 2 ]\n]\n',
  "a.g6": "DQc\n",
  "a.s6": ":Fa@x^\n",
  "a.mtx": "%%MatrixMarket matrix coordinate real symmetric\n% hello\n3 3 2\n2 1 0.5\n3 2 -1e3\n",
  "dense.mtx": "%%MatrixMarket matrix array integer general\n2 3\n1\n0\n1\n1\n0\n1\n",
  "a.graph": "% hello\n4 2 1\n2 5\n1 5 4 7\n\n2 7\n",
  "links.json": '{"nodes": [{"id": "Zoë"}, {"id": 7}],\n"links": [{"source": "Zoë", "target": 7}]}\n',
  "matrix.csv": ",Zoë,b,c\nZoë,0,1,0\nb,1,0,1\nc,0,1,0\n",
  "tuples.edges": "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n",
  "xgi.json": '{"node-data": {"Zoë": {}, "7": {}},\n"edge-dict": {"a": ["Zoë", 7], "b": []}}\n',
  "cover.txt": "2 4\n1 1 2 3\n3\n1 2 4\n2 2 3\n",
};

/** The links of a graph, each once and with its lower end first, in order. */
export const linksOf = ({ from, to }: { from: Int32Array; to: Int32Array }) =>
  [...new Set(Array.from(from, (u, i) => [u, to[i]].sort((a, b) => a - b).join("-")))].sort().join(" ");

/** The value of `--format` that the summary names. */
export const formatOf = ({ notes = [] }: Problem) => /^Read as .* \(--format (.*)\)\.$/.exec(notes[0])?.[1];

export const zipOf = (parts: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, part]) => [path, typeof part === "string" ? strToU8(part) : part]),
    ),
    { mtime: new Date(2000, 0, 1) },
  );

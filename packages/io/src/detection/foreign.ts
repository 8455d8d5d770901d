/** What a file that we do not read is likely to be, so that its refusal can say so. */

import { flag, phrase, type Words } from "@cf/core";
import { extension } from "../base/source.js";
import type { Evidence } from "../input/evidence.js";

const SOURCE_CODE =
  "py js mjs cjs ts tsx jsx c h cc cpp hpp cs java kt go rs rb php pl r jl m lua swift scala hs sh bash bat ps1 sql css";
const ADJACENCY_LIST = "an adjacency list; save it as an edge list";
const BY_EXTENSION: ReadonlyMap<string, string> = new Map(
  Object.entries({
    [SOURCE_CODE]: "source code",
    "md rst tex bib rtf adoc html htm": "a document",
    "yml yaml toml ini cfg conf properties": "a file of settings",
    "fa fasta fna faa fq fastq": "a file of sequences",
    "lp mps": "a linear program",
    "dot gv": "a Graphviz graph; save it as GraphML",
    "net paj": "a Pajek network; save it as GraphML",
    "gw lgf tgf sif ncol lgl": "a graph in a format that is not read; save it as GraphML",
    adjlist: ADJACENCY_LIST,
    gmt: "gene sets; remove the name and the description that open each line",
    "u patoh": "a PaToH hypergraph; save it in the format of hMETIS",
  }).flatMap(([endings, what]) => endings.split(" ").map((ending) => [ending, what])),
);
const BY_CONTENT: readonly (readonly [RegExp, string])[] = [
  [/^#!/, "a script"],
  // NetworkX opens one with the time.
  [/^# GMT \w{3} \w{3} /m, ADJACENCY_LIST],
  [/^% bip \w+\s*$/m, "a bipartite network of KONECT, whose two sides share their numbers"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer in place of the data"],
  [/^\s*(strict\s+)?(di)?graph\b[^\n{]*\s*\{/im, "a Graphviz graph; save it as GraphML"],
  [/^\*(vertices|network)\b/im, "a Pajek network; save it as GraphML"],
  [
    /^(LEDA\.GRAPH|dl\s+n\s*=|nodedef>|33D32945 STP)/im,
    "a graph in a format that is not read; save it as GraphML",
  ],
  [/^@(HD|SQ)\t/, "SAM alignments or an interval list; save them as BED"],
  [/^(fixed|variable)Step\s/m, "a wiggle track; save it as bedGraph"],
  [/^[>@].*\n[A-Z*-]{12,}$/im, "a file of sequences"],
  [/^LOCUS {2,}/, "a GenBank record; save it as GFF3"],
  [/^(DIMENSION|EDGE_WEIGHT_TYPE)\s*:/m, "a TSPLIB instance"],
  [/^NAME\b[\s\S]*^ROWS\b|^(minimize|maximize)\s*$/im, "a linear program"],
  [/^BEGIN:V(CARD|CALENDAR)/, "a vCard or a calendar; save it as CSV"],
  [/^\$GP[A-Z]{3},/, "an NMEA log; save it as GPX"],
];
const BY_ROOT: Readonly<Record<string, string>> = {
  html: "a web page, perhaps in place of a download",
  gexf: "a GEXF graph; save it as GraphML",
  osm: "OpenStreetMap data; save its points as GeoJSON",
  featurecollection: "the Geography Markup Language; save it as GeoJSON",
  workbook: "an XML workbook; save it as .xlsx",
};

/** The commonest small words of some languages. Short ones that may be codes, such as "de" and "it", are left out. */
const SMALL_WORDS = new Set(
  (
    "the and that with this for are was were have has from not will which you our their there been would should " +
    "der die das und ist nicht mit von ein eine les des une est dans pour que qui sur los las del por con una " +
    "che della non per het een van niet och att som"
  ).split(" "),
);
/** Words, numbers and codes such as `@ann`, `O'Neil`, `GO:0008150`, `HLA-A*02` and `glc[c]`. */
const WORD = /^[@#_+-]?[\p{L}\p{N}\p{So}][\p{L}\p{N}\p{M}\p{So}_.,:/@#&'’*+~%|!-]*(\[\w+\]|\(\w+\))?$/u;
/** In a name of several words, these may stand too. */
const ASIDE = /^[&/–-]$|^\(?[\p{L}\p{N}.'-]+\)?$/u;
/** The end of a sentence, a clause or a label. */
const PUNCTUATED = /\p{Ll}{3}[.!]$|[,:]$/u;
const ADDRESS = /^\w+:\/\/\S+$/;
const LONGEST_NAME = 8;
const MEASURE = /^[+-]?\d*[.,]\d+(e[+-]?\d+)?$|^\d{4}-\d\d-\d\d|^\d\d?:\d\d/i;

export function foreignKind({ file, lines, xmlRoot }: Evidence): string | undefined {
  if (xmlRoot !== undefined) {
    const root = xmlRoot.toLowerCase();
    return Object.hasOwn(BY_ROOT, root) ? BY_ROOT[root] : `XML that opens with <${xmlRoot.slice(0, 40)}>`;
  }
  const text = lines
    .slice(0, 30)
    .map((line) => line.slice(0, 200))
    .join("\n");
  return BY_CONTENT.find(([pattern]) => pattern.test(text))?.[1] ?? BY_EXTENSION.get(extension(file.name));
}

/** What the lines are more likely to be than sets of names. `rows` has the names of each line. */
export function unlikeSets(rows: readonly (readonly string[])[]): Words | undefined {
  const share = (test: (names: readonly string[]) => boolean): number =>
    rows.filter(test).length / rows.length;
  const words = rows.flat().flatMap((name) => name.split(" "));
  const small = words.filter((word) => SMALL_WORDS.has(word.toLowerCase()));
  const isPhrases = words.length > 1.2 * rows.flat().length;
  // Titles such as "Lord of the Rings" are names, and are mostly in capitals.
  const isRunningText =
    !isPhrases || words.filter((word) => /^\p{Ll}/u.test(word)).length > 0.6 * words.length;
  if (isRunningText && new Set(small).size > 1 && small.length > 0.1 * words.length) return "prose";
  if (share((names) => !names.every(isName)) > 0.1) return "prose, code or settings";
  if (share((names) => names.some((name) => MEASURE.test(name))) > 0.5)
    return "a log or a table of measurements";
  if (share((names) => names.length > 1) === 0) return "a list with one item on each line";
  if (
    share(
      (names) =>
        names.length > 2 && names.every((name, at) => /^[01]$/.test(name) || (at === 0 && names.length > 3)),
    ) > 0.5
  )
    return phrase`a matrix, for ${flag("format", "incidence")}`;
  const repeats = (names: readonly string[]): boolean =>
    new Set(names).size < names.length && names.every((name) => /^-?\d+$/.test(name));
  if (
    share(repeats) > 0.5 ||
    rows.some((names) => names.length > 7 && repeats(names) && 3 * new Set(names).size < names.length)
  )
    return "a table of numbers, since its lines repeat them";
  return undefined;
}

function isName(name: string): boolean {
  const words = name.split(/ +/);
  if (words.length === 1) return ADDRESS.test(name) || (WORD.test(name) && !PUNCTUATED.test(name));
  return (
    words.length <= LONGEST_NAME &&
    !PUNCTUATED.test(name) &&
    words.every((word) => WORD.test(word) || ASIDE.test(word))
  );
}

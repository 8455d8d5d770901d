/** What was read from the user's files, and the means to correct it. */

import type { Problem } from "@cf/core";
import type { JSX } from "preact";
import { SideFile } from "../../parts/file-fields.js";
import { ReadingField } from "../../parts/reading-field.js";
import { LABELS, READING_OPTIONS, type ReadingOption, withFields } from "../../words/reading-options.js";
import type { Preview } from "../../worker/files.js";
import type { Files } from "../state/files.js";
import { project } from "../state/project.js";
import { draft, setOptions, setSideFile } from "../state/reading.js";
import { Networks, QuestionForm, unitOf } from "./question-form.js";

const MOST_COLUMNS = 60;
const PLACES = ["xColumn", "yColumn", "latColumn", "lonColumn"] as const;
const SURVEY = [
  "spotColumn",
  "stationColumn",
  "levelColumn",
  "stationColumns",
  ...PLACES,
  "band",
  "notHeard",
  "separateAddresses",
  "selfScans",
] as const;
const PLANE = ["nameColumn", ...PLACES, "positionColumn", "rangeColumn", "group", "crs", "anyDisk"] as const;
const TERMS = [
  "keep",
  "fixedColumn",
  "allowedColumn",
  "forbiddenColumn",
  "costColumn",
  "weightColumn",
] as const;
const FILE = ["format", "sheet", "delimiter", "decimal", "encoding"] as const;
const RANGES = ["range", "interferenceRange"] as const;

export function FilesPanel({ files }: { files: Files }): JSX.Element {
  const { main, stations, clients, options, previews = [] } = files;
  const question = draft.value?.question;
  const { problem: settled, files: settledFiles } = project.value;
  // While the same file is read again, its fields stay where they are.
  const problem = question?.problem ?? (settledFiles?.main === main ? settled : undefined);
  const kind = problem?.kind ?? (question?.about === "band" ? "survey" : undefined);
  const { notes = [], warnings = [] } = draft.value ? {} : settled;
  const field = (name: ReadingOption): JSX.Element => (
    <ReadingField
      key={name}
      name={name}
      options={options}
      onChange={setOptions}
      columns={columnsFor(name, files, problem)}
    />
  );
  const hasRanges = kind === "plane" && question?.about !== "range";
  const reading =
    kind === "survey"
      ? SURVEY
      : kind === "plane"
        ? PLANE
        : kind === "graph"
          ? ["neighborhood" as const]
          : [...SURVEY, ...PLANE];
  const matching = stations ? (["nameColumn", "bssidColumn"] as const) : [];
  const placed = new Set<string>([...TERMS, ...FILE, ...(hasRanges ? RANGES : [])]);
  // An option that is set stays in reach, even if it does not fit this reading.
  const strays = Object.entries(options).filter(
    ([name, value]) => value && name in READING_OPTIONS && !placed.has(name),
  );
  const groups: [string, readonly ReadingOption[]][] = [
    [
      "Where things stand",
      [...new Set([...reading, ...matching, ...strays.map(([name]) => name as ReadingOption)])],
    ],
    ["What else your tables say", TERMS],
    ["The file itself", FILE],
  ];
  return (
    <section aria-label="Your files">
      {question && <QuestionForm question={question} files={files} field={field} />}
      <div class="row tools">
        {(stations || (kind && kind !== "plane" && kind !== "intervals")) && (
          <SideFile
            label={LABELS.stations}
            file={stations}
            onFile={(file) => setSideFile("stations", file)}
          />
        )}
        {(clients || kind === "plane") && (
          <SideFile label={LABELS.clients} file={clients} onFile={(file) => setSideFile("clients", file)} />
        )}
        {clients && (
          <button
            type="button"
            onClick={() =>
              setOptions({ range: options.range }, { main: clients, clients: main, searched: false })
            }
          >
            Swap stations and clients
          </button>
        )}
      </div>
      {hasRanges && (
        <div class="row tools">
          {RANGES.map(field)}
          <span class="quiet">Both in {unitOf(problem)}.</span>
        </div>
      )}
      {warnings.map(withFields).map((note) => (
        <p key={note} class="notice warning">
          {note}
        </p>
      ))}
      <details open={question?.about === "fault" || undefined}>
        <summary>What was read, and from which columns</summary>
        <div class="reading">
          {notes.length > 0 && (
            <ul class="summary">
              {notes.map((note) => (
                <li key={note}>{note}</li>
              ))}
            </ul>
          )}
          {[main, stations ?? clients].map(
            (file, at) => file && previews[at] && <Top key={at} name={file.name} {...previews[at]} />,
          )}
          {problem?.kind === "survey" && problem.networks && question?.about !== "network" && (
            <Networks
              choices={problem.networks}
              chosen={options.ssid ?? []}
              onChange={(ssid) => setOptions({ ...options, ssid: ssid.length > 0 ? ssid : undefined })}
            />
          )}
          {groups.map(([legend, names]) => (
            <fieldset key={legend}>
              <legend>{legend}</legend>
              <div class="options">{names.map(field)}</div>
            </fieldset>
          ))}
        </div>
      </details>
      {draft.value && !question && (
        <p class="verdict" role="status">
          Reading {main.name}…
        </p>
      )}
    </section>
  );
}

function columnsFor(
  name: ReadingOption,
  { stations, clients, previews = [] }: Files,
  problem?: Problem,
): readonly string[] | undefined {
  const [main, side] = previews.map((preview) => preview?.header);
  const { kind } = READING_OPTIONS[name];
  if (kind === "client column") return clients ? side : main;
  if (kind === "column") return main && [...main, ...(side ?? [])];
  if (kind !== "station column") return main;
  if (stations) return side;
  return problem?.kind === "survey" ? problem.stationRows?.table.header : main;
}

function Top({ name, header, rows }: Preview & { name: string }): JSX.Element {
  const more = header.length > MOST_COLUMNS ? `, ${MOST_COLUMNS} of ${header.length} columns` : "";
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="scrolls" tabIndex={0} aria-label={`The first rows of ${name}`}>
      <table>
        <caption>
          The first rows of {name}
          {more}
        </caption>
        <thead>
          <tr>
            {header.slice(0, MOST_COLUMNS).map((heading, at) => (
              <th key={at}>{heading || `Column ${at + 1}`}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.slice(0, Math.min(header.length, MOST_COLUMNS)).map((cell, at) => (
                <td key={at}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { FileInput, SideFile } from "../parts/file-fields.js";
import { ReadingField } from "../parts/reading-field.js";
import { Solution } from "../parts/solution.js";
import { instance } from "../state/instance.js";
import { pastedFile } from "../state/shortcuts.js";
import { changeUpload, type Draft, draft, openFile, upload } from "../state/upload.js";
import { LABELS, type ReadingOption } from "../words/reading-options.js";

const PLACEHOLDER = "start,end\n08:00,09:30\n09:00,11:15";
const MORE_OPTIONS: readonly ReadingOption[] = [
  "format",
  "neighborhood",
  "decimal",
  "dateOrder",
  "sheet",
  "group",
  "step",
  "crs",
  "encoding",
  "delimiter",
  "startColumn",
  "endColumn",
  "positionColumn",
  "latColumn",
  "lonColumn",
  "xColumn",
  "yColumn",
  "rangeColumn",
  "nameColumn",
  "halfOpen",
  "anyDisk",
];

export function OwnDataView(): JSX.Element {
  const [text, setText] = useState("");
  const { main, clients, points, options, written } = upload.value;
  const field = (name: ReadingOption): JSX.Element => (
    <ReadingField
      key={name}
      name={name}
      options={options}
      onChange={(options) => changeUpload({ options })}
    />
  );
  return (
    <>
      <p class="lead">
        Open a file of intervals or stations, a graph or a hypergraph. It is read and solved in this page, and
        sent nowhere.
      </p>
      <div class="sources">
        <div class="drop-zone">
          <strong>{(!written && main?.name) || "Choose a file, or drop it on the page"}</strong>
          <span class="quiet">
            CSV, xlsx, GeoJSON, BED, JSON, HIF, .hgr, .col, .gr or an edge list; gzipped too
          </span>
          <FileInput label="Input file" onFiles={([file]) => openFile(file)} />
        </div>
        <div class="paste">
          <textarea
            aria-label="Or paste its text"
            placeholder={`Or paste its text:\n${PLACEHOLDER}`}
            rows={4}
            spellcheck={false}
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
          <button type="button" disabled={text.trim() === ""} onClick={() => openFile(pastedFile(text))}>
            Read the text
          </button>
        </div>
      </div>
      <div class="row tools">
        {field("range")}
        <SideFile label={LABELS.clients} file={clients} onFile={(clients) => changeUpload({ clients })} />
        <SideFile label={LABELS.points} file={points} onFile={(points) => changeUpload({ points })} />
      </div>
      <details>
        <summary>More options</summary>
        <div class="options">{MORE_OPTIONS.map(field)}</div>
      </details>
      {draft.value ? <DraftStatus {...draft.value} /> : <Solution report="summary" />}
    </>
  );
}

function DraftStatus({ upload: { main }, error }: Draft): JSX.Element {
  return error ? (
    <p class="notice error" role="alert">
      {error}
    </p>
  ) : (
    <p class="verdict" role="status">
      {main
        ? `Reading ${main.name}…`
        : `Choose a file to read with these options. They do not apply to “${instance.value.title}”.`}
    </p>
  );
}

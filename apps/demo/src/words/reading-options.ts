/** The readers' options in plain words. The site words an option as its field. */
import { type Mention, type ProblemOptions, type Remark, wordRemark } from "@cf/core";

/** A column is one of the main file, of the table of stations, of the spots or clients, or of any of these. */
export type ColumnKind = "main column" | "station column" | "client column" | "column";

export interface OptionWords {
  readonly label: string;
  /** The formats are not listed here, since the worker would then load the readers at once. */
  readonly kind: "format" | "text" | "number" | "switch" | ColumnKind | readonly string[];
  readonly example?: string;
}

export type ReadingOption = Exclude<
  keyof ProblemOptions,
  "edition" | "channelColumn" | "serve" | "margin" | "neighbors" | "ssid"
>;

export const READING_OPTIONS: Readonly<Record<ReadingOption, OptionWords>> = {
  format: { label: "Format", kind: "format" },
  sheet: { label: "Sheet", kind: "text", example: "name or number" },
  encoding: { label: "Encoding", kind: "text", example: "windows-1250" },
  delimiter: { label: "Delimiter", kind: "text", example: "; or tab" },
  decimal: { label: "Decimal mark", kind: [".", ","] },
  dateOrder: { label: "Order of dates", kind: ["dmy", "mdy"] },
  crs: { label: "Coordinate system", kind: "text", example: "EPSG:27700" },
  neighborhood: { label: "Neighborhoods", kind: ["closed", "open"] },
  step: { label: "Step", kind: "text", example: "0.5 or 15min" },
  halfOpen: { label: "Ends are excluded", kind: "switch" },
  anyDisk: { label: "Serve every disk", kind: "switch" },
  range: { label: "Range", kind: "text", example: "200 or 1.5km" },
  interferenceRange: { label: "Interference range", kind: "text", example: "300 or 1.5x" },
  band: { label: "Band (GHz)", kind: ["2.4", "5", "6"] },
  notHeard: { label: "Level for not heard (dBm)", kind: "number" },
  separateAddresses: { label: "Each address is a radio", kind: "switch" },
  selfScans: { label: "The stations scanned each other", kind: "switch" },
  stationColumns: { label: "Columns of levels", kind: "text", example: "AP*, Lobby" },
  spotColumn: { label: "Spot column", kind: "main column" },
  stationColumn: { label: "Station column", kind: "main column" },
  levelColumn: { label: "Level column", kind: "main column" },
  startColumn: { label: "Start column", kind: "main column" },
  endColumn: { label: "End column", kind: "main column" },
  group: { label: "Group column", kind: "main column" },
  positionColumn: { label: "Position column", kind: "column" },
  latColumn: { label: "Latitude column", kind: "column" },
  lonColumn: { label: "Longitude column", kind: "column" },
  xColumn: { label: "x column", kind: "column" },
  yColumn: { label: "y column", kind: "column" },
  rangeColumn: { label: "Range column", kind: "column" },
  nameColumn: { label: "Name column", kind: "station column" },
  bssidColumn: { label: "Address column", kind: "station column" },
  keep: { label: "Today’s channel column", kind: "station column" },
  fixedColumn: { label: "Pinned channel column", kind: "station column" },
  allowedColumn: { label: "Allowed channels column", kind: "station column" },
  forbiddenColumn: { label: "Forbidden channels column", kind: "station column" },
  costColumn: { label: "Cost column", kind: "station column" },
  weightColumn: { label: "Importance column", kind: "client column" },
};

/** The site's names for the other things that messages name. */
export const LABELS = {
  stations: "Table of stations",
  clients: "Clients file",
  points: "Points file",
  ssid: "Your networks",
  channels: "Channels",
  serve: "Serving level",
  margin: "Margin",
  neighbors: "Other networks interfere",
  allOn: "All on",
  timeLimit: "Time limit",
  need: "Servers at each spot",
  separation: "Channel spacing",
  channelWidth: "Channel width",
  strongest: "Devices join the strongest",
  uniqueMax: "Later channels drown out earlier ones",
  mostServed: "Serve as many as possible",
  mostActive: "As many as possible",
  fewestActive: "As few as possible",
} as const;

export function isReadingOption(option: string): option is ReadingOption {
  return Object.hasOwn(READING_OPTIONS, option);
}

function labelOf(option: string): string {
  if (isReadingOption(option)) return READING_OPTIONS[option].label;
  if (Object.hasOwn(LABELS, option)) return LABELS[option as keyof typeof LABELS];
  return option.replace(/[A-Z]/g, " $&").toLowerCase();
}

function asField({ option, value, form }: Mention): string {
  if (form === "aside") return "";
  const label = `“${labelOf(option)}”`;
  if (form === "advice") return value === undefined ? `set ${label}` : `set ${label} to ${value}`;
  return value === undefined ? label : `${label} set to ${value}`;
}

/** A note, a warning or a cause from the packages, with each option as the label of its field. */
export function withFields(remark: Remark): string {
  return wordRemark(remark, asField);
}

/** The spots of a long table: the names in a column, or else the different places. */
import { flag, type Name, phrase, warning } from "@cf/core";
import { readsAsBefore } from "../base/editions.js";
import { quote, quoteAll } from "../base/wording.js";
import { Numbering, nameFromText } from "../bytes/numbering.js";
import { isMissing } from "../tables/cells.js";
import type { Row } from "../tables/grid.js";
import type { Sheet } from "../tables/sheet.js";
import { readWeights } from "../terms/term-columns.js";
import { fieldColumn } from "./fields.js";
import { namesScanners, SELF_SCANS, scannerColumns } from "./neighbor-tables.js";
import { type PlaceColumns, PlaceList, placeColumns, readCoordinate } from "./places.js";
import type { Walk } from "./readings.js";
import { isWigle, marksNoFix, summaryFault } from "./scanner-logs.js";

export class LongSpots {
  /** All that `find` looks at. */
  readonly columns: readonly number[];
  /** The columns that make a spot, for messages. */
  readonly label: string;
  /** Set once a row lies at latitude and longitude 0, which earlier releases took for a place. */
  sawNoFix = false;
  private readonly hasNoFixMark: boolean;
  private readonly sheet: Sheet;
  private readonly name: number | undefined;
  private readonly place: PlaceColumns;
  /** The floor, the building and the height, where the table has them. */
  private readonly storey: readonly number[];
  private readonly weight: number | undefined;
  /** A name that is a number is kept as one, which a map finds sooner than text. */
  private readonly keys = new Numbering<Name>();
  private readonly ids: Name[] = [];
  private readonly places = new PlaceList();
  /** The columns that should agree in all rows of a named spot, and what they hold for each spot. */
  private readonly whereColumns: readonly number[];
  private readonly where: string[] = [];
  private readonly scattered = new Set<string>();
  /** For each spot, the row that gives its weight. */
  private readonly weighed: Row[] = [];

  constructor(sheet: Sheet, station: number, level: number) {
    this.sheet = sheet;
    this.place = placeColumns(sheet);
    this.weight = sheet.named("weightColumn");
    const { x, y } = this.place;
    this.name =
      fieldColumn(sheet, "spot", station) ??
      (sheet.options.selfScans ? scannerColumns(sheet.headings, station)[0] : undefined) ??
      (x === undefined ? fieldColumn(sheet, "scan") : undefined);
    if (this.name === undefined && (x === undefined || sheet.options.selfScans))
      refuseSpotless(sheet, station);
    this.hasNoFixMark = marksNoFix(sheet, this.place);
    if (this.name === station || this.name === level || station === level)
      sheet.fail(
        sheet.line,
        "found one column named for two of the spot, the station and the level",
        "usage",
      );
    const given = (...columns: (number | undefined)[]): number[] => columns.filter((at) => at !== undefined);
    this.storey = given(this.place.floor, fieldColumn(sheet, "building"), fieldColumn(sheet, "z"));
    const room = sheet.headings.findIndex(({ key }) => key === "room");
    // Latitude and longitude drift while one stands still.
    const steady = this.place.surface === "flat" ? [x, y] : [];
    this.whereColumns =
      this.name === undefined ? [] : given(...steady, ...this.storey, room < 0 ? undefined : room);
    this.columns = given(this.name, x, y, ...this.storey, ...this.whereColumns, this.weight);
    const making = this.name === undefined ? given(x, y, ...this.storey) : [this.name];
    this.label = making.map((column) => sheet.label(column)).join(" and ");
  }

  get count(): number {
    return this.ids.length;
  }

  /** The spot of the data row with this number. Nothing if the row lacks the place that would make one. */
  find(row: Row, number: number): number | undefined {
    const { cells } = row;
    const key = this.name === undefined ? this.placeKey(row) : cells[this.name].trim();
    if (key === undefined) return undefined;
    if (key === "") this.sheet.fail(row.line, `found nothing in ${this.label}, expected the name of a spot`);
    const id = this.name === undefined ? key : nameFromText(key);
    const spot = this.keys.add(id);
    const where = this.whereColumns
      .map((column) => cells[column].trim())
      .join(" ")
      .trim();
    if (spot === this.ids.length) {
      this.ids.push(this.name === undefined ? number : id);
      this.places.addRow(cells, this.place);
      this.where.push(where);
    } else if (where !== this.where[spot] && where !== "") this.scattered.add(key);
    if (this.weight !== undefined) this.weigh(spot, row, this.weight);
    return spot;
  }

  async finish(): Promise<Omit<Walk, "senders" | "heard" | "changes">> {
    const { sheet, scattered } = this;
    return {
      edgeNames: this.ids,
      spotNames: this.name === undefined ? undefined : this.ids.map(String),
      spotPositions: this.places.finish(this.place.surface),
      terms: await readWeights({ sheet, rows: () => this.weighed }),
      remarks:
        scattered.size > 0
          ? [
              warning(
                "scattered-spots",
                `each name is one spot, though these lie in several places: ${quoteAll([...scattered])}.`,
                { option: "spotColumn" },
              ),
            ]
          : [],
    };
  }

  private placeKey({ cells, line }: Row): string | undefined {
    const { sheet, place } = this;
    const [x, y] = [place.x ?? -1, place.y ?? -1].map((column) => {
      const value = readCoordinate(cells[column]);
      if (!Number.isNaN(value) || isMissing(cells[column].trim())) return value;
      return sheet.fail(
        line,
        `found ${quote(cells[column].trim())} in ${sheet.label(column)}, expected a number`,
      );
    });
    if (Number.isNaN(x + y)) return undefined;
    if (x === 0 && y === 0 && this.hasNoFixMark) {
      if (isWigle(sheet)) return undefined;
      this.sawNoFix = true;
      if (!readsAsBefore(sheet.options)) return undefined;
    }
    const storey = this.storey.map((column) => cells[column].trim().replace(/^(-?\d+)[.,]0*$/, "$1"));
    return [x, y, ...storey].join("\0");
  }

  private weigh(spot: number, row: Row, column: number): void {
    const [known = "", cell] = [this.weighed[spot]?.cells[column].trim(), row.cells[column].trim()];
    if (known === "") this.weighed[spot] = row;
    else if (cell !== "" && cell !== known && Number(cell) !== Number(known)) {
      const cause = `found the weight ${quote(cell)}, and ${quote(known)} for the same spot on line ${this.weighed[spot].line}`;
      this.sheet.fail(row.line, cause);
    }
  }
}

function refuseSpotless(sheet: Sheet, station: number): never {
  const summary = summaryFault(sheet);
  if (summary) sheet.fail(sheet.line, summary);
  const { headings, sample, options } = sheet;
  const [scanner] = options.selfScans ? [] : scannerColumns(headings, station);
  const rows = sample.map(({ cells }) => cells);
  if (scanner !== undefined && namesScanners(headings, rows, station)) {
    const found = `found what looks like a table of neighbors, with ${sheet.label(scanner)} and ${sheet.label(station)}`;
    sheet.fail(
      sheet.line,
      phrase`${found}; ${SELF_SCANS}, or name the spots with ${flag("spotColumn")}`,
      "ambiguous",
    );
  }
  const fix = phrase`name its column with ${flag("spotColumn")}${scanner === undefined ? "" : phrase`, or ${SELF_SCANS}`}`;
  return sheet.missing("the spot of each reading, by name or as a place", fix);
}

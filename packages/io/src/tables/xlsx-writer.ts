/** A workbook of one sheet. Plain numbers become numbers and all else is text, so no cell is a formula. */
import { InputError } from "@cf/core";
import { zipSync } from "fflate";
import { ByteWriter } from "../bytes/byte-writer.js";

const SHEET_ROWS = 1_048_576;
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats";
const PROLOG = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "\n": "\n",
  "\t": "\t",
};

const relation = (type: string, target: string): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="rId1" Type="${RELATIONS}/${type}" Target="${target}"/></Relationships>`;

const FRAME = {
  "[Content_Types].xml":
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    `<Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/>` +
    '<Default Extension="xml" ContentType="application/xml"/>' +
    `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}-officedocument.spreadsheetml.sheet.main+xml"/>` +
    `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}-officedocument.spreadsheetml.worksheet+xml"/>` +
    "</Types>",
  "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),
  "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets><sheet name="Plan" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  "xl/_rels/workbook.xml.rels": relation("worksheet", "worksheets/sheet1.xml"),
};

export function writeWorkbook(rows: Iterable<readonly string[]>): Uint8Array {
  const sheet = new ByteWriter().text(`${PROLOG}<worksheet xmlns="${MAIN}"><sheetData>`);
  let line = 0;
  for (const cells of rows) {
    if (++line > SHEET_ROWS) {
      throw new InputError("limit", "the table is past the limit of 1,048,576 rows in a sheet; write .csv");
    }
    sheet.text(
      `<row r="${line}">${cells.map((cell, column) => cellXml(cell, columnName(column) + line)).join("")}</row>`,
    );
  }
  const parts = Object.entries(FRAME).map(([path, xml]) => [path, new TextEncoder().encode(PROLOG + xml)]);
  parts.push(["xl/worksheets/sheet1.xml", sheet.text("</sheetData></worksheet>").finish()]);
  // A fixed date, so that the same plan gives the same bytes.
  return zipSync(Object.fromEntries(parts), { level: 3, mtime: new Date(2000, 0, 1) });
}

function cellXml(cell: string, reference: string): string {
  if (cell === "") return "";
  // A spreadsheet would round a whole number of more than 15 digits.
  if (String(Number(cell)) === cell && Math.abs(Number(cell)) < 1e15)
    return `<c r="${reference}"><v>${cell}</v></c>`;
  const text = cell.replace(
    /[&<>\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\da-fA-F]{4}_)/gu,
    (character) =>
      ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
  return `<c r="${reference}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function columnName(column: number): string {
  return (
    (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

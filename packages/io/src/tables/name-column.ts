/** The column that names a table's rows, judged by its heading and its first cells. */
import { areWords, tellsApart } from "../input/names.js";
import { usualColumns } from "./roles.js";
import type { Sheet } from "./sheet.js";

/** After the usual names come those of the trade, such as `trip_id` or `gene`. */
const NAME_LIKE = /(name|label|title|[_ .]id)$|^(task|job|event|activity|shift|trip|gene|symbol)$/i;

export function rowNameColumn(sheet: Sheet, taken: readonly (number | undefined)[]): number | undefined {
  const others = sheet.header.flatMap((cell, column) => (NAME_LIKE.test(cell.trim()) ? column : []));
  const columns = [...usualColumns(sheet.headings, "name").flat(), ...others].filter(
    (column) => !taken.includes(column),
  );
  const holding = (test: (names: string[]) => boolean): number | undefined =>
    columns.find((column) => test(sheet.sample.map(({ cells }) => cells[column] ?? "")));
  return holding((names) => areWords(names) && tellsApart(names)) ?? holding(tellsApart) ?? holding(areWords);
}

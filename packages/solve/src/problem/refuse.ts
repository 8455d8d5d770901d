/** The ways in which this package turns input away. */
import { InputError, type Place, type Terms } from "@cf/core";

/** For options that do not fit each other or the problem. */
export function refuse(cause: string): never {
  throw new InputError("usage", cause);
}

/** For a value that is impossible. */
export function reject(cause: string, place?: Place): never {
  throw new InputError("invalid", cause, place);
}

/** Names the row of a station. */
export function rejectCell({ file, row, line }: Terms, site: number, cause: string): never {
  reject(`row ${row?.[site] || site + 1}: ${cause}`, { file, line: line?.[site] || undefined });
}

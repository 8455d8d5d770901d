/** The ways in which this package turns input away. */
import { InputError, type Place, phrase, type Terms, type Words } from "@cf/core";

/** The tag for options that do not fit each other or the problem: throw misuse`…`. */
export function misuse(...template: Parameters<typeof phrase>): InputError {
  return new InputError("usage", phrase(...template));
}

/** For a value that is impossible. */
export function reject(cause: Words, place?: Place): never {
  throw new InputError("invalid", cause, place);
}

/** Names the row of a station. */
export function rejectCell({ file, row, line }: Terms, site: number, cause: Words): never {
  reject(phrase`row ${row?.[site] || site + 1}: ${cause}`, { file, line: line?.[site] || undefined });
}

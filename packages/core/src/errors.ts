/** Why an input was refused. */
export type InputErrorCode =
  /** The content breaks its format, or a value is impossible. */
  | "invalid"
  /** The content has two readings; the message names the option that settles it. */
  | "ambiguous"
  /** The input is larger than a stated limit. */
  | "limit"
  /** The options do not fit each other or the input. */
  | "usage";

/** Where in a file a fault lies. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** The one error thrown for bad input. Its message reads `file:line: cause`. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly code: InputErrorCode;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;

  constructor(code: InputErrorCode, cause: string, { file, line, column }: Place = {}) {
    const place = [file, line, column].filter((part) => part !== undefined).join(":");
    super(place ? `${place}: ${cause}` : cause);
    this.code = code;
    this.file = file;
    this.line = line;
    this.column = column;
  }
}

/** Something that was accepted, but is probably not what the user meant. */
export interface Warning extends Place {
  /** Stable, unlike the message. */
  readonly code: string;
  readonly message: string;
  /** The option that would settle it, by its name in the library. */
  readonly option?: string;
}

/** The time limit or an abort came before there was any coloring to resolve with. */
export class StoppedError extends Error {
  override readonly name = "StoppedError";
}

/** Throws unless `value` is a whole number in `min..max`. `what` names it in the message. */
export function requireInteger(
  what: string,
  value: number,
  min: number,
  max: number = Number.MAX_SAFE_INTEGER,
): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new InputError("invalid", `${what} is ${value}, expected a whole number ${range}`);
}

import { optionsIn, type Phrase, phrase, type Words, wordPhrase } from "./phrase.js";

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

/** What an error says besides its code and cause. */
export interface ErrorDetails extends Place {
  /** A finer code, for a refusal that a program may want to answer in a way of its own. Stable. */
  readonly detail?: "no-range" | "maybe-survey" | "several-bands";
  /** The options that would settle it, by their names in the library, and any others that the cause names. */
  readonly options?: readonly string[];
}

/** The one error thrown for bad input. Its message reads `file:line: cause`, and names options as flags. */
export class InputError extends Error implements ErrorDetails, Phrase {
  override readonly name = "InputError";
  readonly code: InputErrorCode;
  readonly detail?: ErrorDetails["detail"];
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The message without the place. */
  override readonly cause: string;
  /** The cause with its options kept apart, for `wordPhrase`. */
  readonly parts: Phrase["parts"];
  /** The first of `options`. */
  readonly option?: string;
  readonly options: readonly string[];

  constructor(
    code: InputErrorCode,
    cause: Words,
    { file, line, column, detail, options = [] }: ErrorDetails = {},
  ) {
    const place = [file, line, column].filter((part) => part !== undefined).join(":");
    const text = wordPhrase(cause);
    super(place ? `${place}: ${text}` : text);
    this.code = code;
    this.detail = detail;
    this.file = file;
    this.line = line;
    this.column = column;
    this.cause = text;
    this.parts = phrase`${cause}`.parts;
    this.options = [...new Set([...options, ...optionsIn(cause)])];
    this.option = this.options[0];
  }
}

/** The time limit or an abort came before there was any coloring to resolve with. */
export class StoppedError extends Error {
  override readonly name = "StoppedError";
}

/** Throws unless `value` is a whole number in `min..max`. `what` names it in the message. */
export function requireInteger(
  what: Words,
  value: number,
  min: number,
  max: number = Number.MAX_SAFE_INTEGER,
): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new InputError("invalid", phrase`${what} is ${value}, expected a whole number ${range}`);
}

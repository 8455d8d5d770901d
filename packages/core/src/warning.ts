/** What a reader or a summary has to say of input that it accepts. */
import type { Place } from "./errors.js";
import { type Mention, optionsIn, type Phrase, phrase, type Words, wordPhrase } from "./phrase.js";

/** Something that was accepted, but is probably not what the user meant. */
export interface Warning extends Place, Partial<Phrase> {
  /** Stable, unlike the message. */
  readonly code: string;
  readonly message: string;
  /** The option that would settle it, by its name in the library. The first of `options`. */
  readonly option?: string;
  /** All that would, or that the message names. */
  readonly options?: readonly string[];
}

/** A line for people: a note, or a warning. */
export type Remark = Words | Warning;

/** Its `parts` are the whole line, which opens with `lead`. `option` is for words that do not name it. */
export function warning(
  code: string,
  words: Words,
  { lead = "Warning: ", option, ...place }: Place & { readonly lead?: string; readonly option?: string } = {},
): Warning {
  const options = [...new Set([...(option ? [option] : []), ...optionsIn(words)])];
  const { parts } = phrase`${lead}${words}`;
  return {
    code,
    message: wordPhrase(words),
    ...place,
    ...(options.length > 0 && { option: options[0] }),
    options,
    parts,
  };
}

export function isWarning(remark: Remark): remark is Warning {
  return typeof remark === "object" && "code" in remark;
}

/** The remark as a line, with each option as `word` has it. By default that is the command line's flag. */
export function wordRemark(remark: Remark, word?: (mention: Mention) => string): string {
  if (!isWarning(remark)) return wordPhrase(remark, word);
  return remark.parts ? wordPhrase({ parts: remark.parts }, word) : `Warning: ${remark.message}`;
}

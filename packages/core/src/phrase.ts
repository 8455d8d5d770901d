/**
 * Messages as data. A phrase keeps each option that it names apart from its text, so that a command line can word
 * the option as a flag and a form as a field, and nobody has to parse a sentence.
 */

/** An option within a sentence. */
export interface Mention {
  /** Its name in the library, such as `anyDisk`. */
  readonly option: string;
  /** The value that the sentence suggests or speaks of. */
  readonly value?: string;
  /** `advice` asks for the option and includes the verb. An `aside` stands in brackets, and may be left out. */
  readonly form?: "advice" | "aside";
  /** As a command line words it. */
  readonly text: string;
}

export interface Phrase {
  readonly parts: readonly (string | Mention)[];
}

/** Plain text names no option. */
export type Words = string | Phrase;

/** The tag for a template that holds phrases: phrase`found no range; ${give("range")}`. */
export function phrase(texts: readonly string[], ...values: readonly (Words | number | undefined)[]): Phrase {
  const inserted = values.map((value) => (typeof value === "object" ? value.parts : [String(value)]));
  return {
    parts: texts.flatMap((text, at) => [text, ...(inserted[at] ?? [])]).filter((part) => part !== ""),
  };
}

/** Names an option. As a flag it reads `--format bed`. */
export function flag(option: string, value?: string | number, form?: Mention["form"]): Phrase {
  const dashed = `${option.length === 1 ? "-" : "--"}${option.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
  const bare = value === undefined ? dashed : `${dashed} ${value}`;
  const text = form === "advice" ? `give ${bare}` : form === "aside" ? ` (${bare})` : bare;
  return { parts: [{ option, value: value?.toString(), form, text }] };
}

/** Asks for an option. As a flag it reads `give --format bed`. */
export function give(option: string, value?: string | number): Phrase {
  return flag(option, value, "advice");
}

/** The text, with each option as `word` has it. By default that is the command line's flag. */
export function wordPhrase(words: Words, word: (mention: Mention) => string = ({ text }) => text): string {
  if (typeof words === "string") return words;
  return words.parts.map((part) => (typeof part === "string" ? part : word(part))).join("");
}

/** The options that the words name, each once and in their order. */
export function optionsIn(words: Words): string[] {
  const parts = typeof words === "string" ? [] : words.parts;
  return [...new Set(parts.flatMap((part) => (typeof part === "string" ? [] : part.option)))];
}

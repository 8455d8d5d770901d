import type { ProblemOptions } from "@cf/core";
import { FORMATS } from "@cf/io";
import type { JSX } from "preact";
import { READING_OPTIONS, type ReadingOption } from "../words/reading-options.js";
import { Select, Switch, TextField } from "./fields.js";

interface ReadingFieldProps {
  readonly name: ReadingOption;
  readonly options: ProblemOptions;
  readonly onChange: (options: ProblemOptions) => void;
  /** The headings to choose a column from. Without them it is typed. */
  readonly columns?: readonly string[];
}

/** The control for one of the readers' options. */
export function ReadingField({ name, options, onChange, columns }: ReadingFieldProps): JSX.Element {
  const { label, kind, example } = READING_OPTIONS[name];
  const value = String(options[name] ?? "");
  const set = (next: unknown): void =>
    onChange({ ...options, [name]: next === "" || next === false ? undefined : next });
  if (kind === "switch") return <Switch label={label} value={value !== ""} onChange={set} />;
  const own = kind === "format" ? FORMATS : kind;
  const choices = typeof own !== "string" ? own : own.endsWith("column") && columns;
  if (choices) {
    const isOptional = /^(keep|group|(fixed|allowed|forbidden|cost|weight)Column)$/.test(name);
    const listed = [...new Set([...choices, value])].filter(Boolean).map((one) => [one, one] as const);
    return (
      <Select
        label={label}
        value={value}
        onChange={set}
        choices={[["", isOptional ? "none" : "automatic"], ...listed]}
      />
    );
  }
  const enter = (text: string): void =>
    set(kind === "number" && text ? Number(text) : text.trim() || (name === "delimiter" && text));
  return (
    <TextField
      label={label}
      type={kind === "number" ? kind : "text"}
      placeholder={example}
      value={value}
      onChange={enter}
    />
  );
}

/** Names for people: which column holds them, and how they are kept. They serve in messages, never as ids. */
import type { Labels, PackedNames } from "@cf/core";
import { ByteWriter } from "../bytes/byte-writer.js";
import { type Integers, integers } from "../bytes/column.js";
import { isObject } from "../bytes/json-values.js";

/** Most names differ. A user, a device or a floor stands in many rows, and so names none of them. */
export function tellsApart(names: readonly string[]): boolean {
  const filled = names.filter((name) => name.trim() !== "");
  return 2 * new Set(filled).size > filled.length;
}

/** Not all are the same or numbers. The exons of a gene share its name, which still helps beside their rows. */
export function areWords(names: readonly string[]): boolean {
  const words = new Set(names.filter((name) => /\p{L}/u.test(name) && Number.isNaN(Number(name))));
  return words.size > Number(names.length > 1);
}

/** The `name` or `label` among the attributes of a node or edge. */
export function labelIn(attributes: unknown): string | undefined {
  if (!isObject(attributes)) return undefined;
  const { name, label, Name, Label } = attributes;
  return [name, label, Name, Label].find((value) => typeof value === "string");
}

export class NamePacker {
  private readonly text: ByteWriter = new ByteWriter();
  private readonly at: Integers = integers();

  add(name: string): void {
    this.at.push(this.text.length);
    this.text.text("\t").text(name);
  }

  /** Nothing if all are empty. */
  finish(): PackedNames | undefined {
    return this.text.length > this.at.length ? { text: this.text.finish(), at: this.at.finish() } : undefined;
  }
}

/** The field of a problem, if there are any labels. */
export function labelsOf(edges?: PackedNames, vertices?: PackedNames): { labels?: Labels } {
  return edges || vertices ? { labels: { edges, vertices } } : {};
}

/** The labels that differ from their `ids`, in the order of those. */
export function packLabels(
  ids: readonly unknown[],
  labels: ReadonlyMap<unknown, string | undefined>,
): PackedNames | undefined {
  if (labels.size === 0) return undefined;
  const packer = new NamePacker();
  for (const id of ids) {
    const label = labels.get(id) ?? "";
    packer.add(label === String(id) ? "" : label.replace(/\s+/g, " "));
  }
  return packer.finish();
}

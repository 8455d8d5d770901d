/** The instance that every view shows, and its undo history. */
import type { Problem } from "@cf/core";
import { batch, type Signal, signal } from "@preact/signals";
import { familyMember, type Member } from "./families.js";
import { notice } from "./notice.js";

const MOST_UNDOS = 100;

export interface Instance {
  readonly title: string;
  readonly problem: Problem;
  /** The same for an instance and all of its edits. */
  readonly origin: number;
  readonly edited?: boolean;
  readonly member?: Member;
}

let origins = 0;

export const instance: Signal<Instance> = signal({
  ...familyMember({ name: "tight", size: 4 }),
  origin: origins,
});
export const past: Signal<readonly Instance[]> = signal([]);
export const future: Signal<readonly Instance[]> = signal([]);

export function open(opened: Omit<Instance, "origin">): void {
  change({ ...opened, origin: ++origins }, instance.value);
}

/** Starts an edit, such as a drag. However often the returned function is called, one undo takes it all back. */
export function beginEdit(): (problem: Problem) => void {
  const before = instance.value;
  return (problem) => change({ title: before.title, origin: before.origin, edited: true, problem }, before);
}

export function edit(problem: Problem): void {
  beginEdit()(problem);
}

export function undo(): void {
  travel(past, future);
}

export function redo(): void {
  travel(future, past);
}

function change(next: Instance, before: Instance): void {
  batch(() => {
    if (past.value.at(-1) !== before) past.value = [...past.value, before].slice(-MOST_UNDOS);
    future.value = [];
    notice.value = undefined;
    instance.value = next;
  });
}

function travel(from: typeof past, to: typeof past): void {
  const next = from.value.at(-1);
  if (!next) return;
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, instance.value];
    notice.value = undefined;
    instance.value = next;
  });
}

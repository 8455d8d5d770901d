/** The planner's data and wishes, with their undo history, and where the user is looking. */
import type { EdgeId, Name } from "@cf/core";
import type { ViewWindow } from "@cf/render";
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Camera } from "../../state/camera.js";
import { History } from "../../state/history.js";
import { exampleBuilding } from "../brief/example.js";
import { type Names, namesOf } from "../brief/names.js";
import type { Brief, Rules } from "../brief/rules.js";
import type { Files } from "./files.js";

export interface Project extends Brief {
  readonly title: string;
  /** The same for all readings of one file. */
  readonly origin: number;
  /** Absent for the example and for links. */
  readonly files?: Files;
}

export type Selection = { readonly station: Name } | { readonly spot: EdgeId; readonly today: boolean };

let origins = 0;

export const OPENING: Project = { ...exampleBuilding(), title: "A synthetic building", origin: origins };
export const history: History<Project> = new History(OPENING);
export const project: Signal<Project> = history.now;
export const origin: ReadonlySignal<number> = computed(() => project.value.origin);

const problem = computed(() => project.value.problem);
export const names: ReadonlySignal<Names> = computed(() => namesOf(problem.value));

export const camera: Camera = signal<ViewWindow>();
/** Without one, every floor has a panel. */
export const floor: Signal<string | undefined> = signal();
export const selection: Signal<Selection | undefined> = signal();

problem.subscribe(() => {
  camera.value = undefined;
  floor.value = undefined;
  selection.value = undefined;
});

export function open(opened: Omit<Project, "origin">): void {
  history.change({ ...opened, origin: ++origins });
}

export function change(part: Partial<Project>): void {
  history.change({ ...project.value, ...part });
}

export function setRules(rules: Partial<Rules>): void {
  change({ rules: { ...project.value.rules, ...rules } });
}

/** Without a channel, the station is free again. A fixed channel needs a list, so `offered` fills an empty one. */
export function precolor(station: Name, channel?: string, offered: readonly string[] = []): void {
  const { pins, rules } = project.value;
  const others = pins.filter(([id]) => id !== station);
  const channels = rules.channels || (channel && channel !== "off" ? offered.join(", ") : "");
  change({ pins: channel ? [...others, [station, channel]] : others, rules: { ...rules, channels } });
}

/** The site's two halves. Each keeps its own data and history, and its code loads when it is first entered. */
import { batch, type Signal, signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import type { Shared } from "../link/schema.js";
import type { History } from "./history.js";
import { notice } from "./notice.js";
import { restAllTasks } from "./task.js";

export type DoorName = "plan" | "theory";

export interface Door {
  readonly name: DoorName;
  readonly heading: string;
  readonly Page: FunctionComponent;
  readonly history: Pick<History<unknown>, "now" | "undo" | "redo">;
  readonly openFiles: (files: readonly File[]) => void;
  readonly openShared: (shared: Shared) => void;
  readonly share: () => Shared;
}

export const door: Signal<Door | undefined> = signal();

type Loaders = Readonly<Record<DoorName, () => Promise<{ door: Door }>>>;

let loaders: Loaders;
let wanted: DoorName | undefined;

/** The doors are built on this state, so the entry of the site says where their code is. */
export function registerDoors(given: Loaders): void {
  loaders = given;
}

/** `prepare` runs before the door is shown. */
export async function enter(name: DoorName, prepare?: (door: Door) => void): Promise<void> {
  wanted = name;
  const loaded = await loaders[name]();
  if (wanted !== name) return;
  batch(() => {
    if (door.value !== loaded.door) restAllTasks();
    notice.value = undefined;
    prepare?.(loaded.door);
    door.value = loaded.door;
  });
}

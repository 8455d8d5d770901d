/**
 * The files and reading options that the page shows. They are those of the instance, so they follow it through
 * examples, links and undo. A change is a draft until it has been read, and no result is shown beside a draft.
 */
import type { ProblemOptions } from "@cf/core";
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { siteFile } from "../edits/site-table.js";
import { applyEdits, rebase } from "../edits/stations.js";
import { messageOf } from "../words/wording.js";
import type { Upload } from "../worker/files.js";
import { solver } from "../worker/solver.js";
import { type Instance, instance, open } from "./instance.js";
import { view } from "./view.js";

/** Without a main file it waits for one. Otherwise it is being read, or has failed. */
export interface Draft {
  readonly upload: Upload;
  readonly error?: string;
}

const RANGE_OPTIONS = ["range", "rangeColumn", "anyDisk"] as const;

export const draft: Signal<Draft | undefined> = signal();

const source = computed(() => instance.value.source ?? writtenSource(instance.value));
/** One range for all no longer holds once a station's own was changed. */
const settled = computed((): Upload => {
  const { range } = instance.value.problem.options ?? {};
  return { ...source.value, options: { ...source.value.options, range } };
});

export const upload: ReadonlySignal<Upload> = computed(() => draft.value?.upload ?? settled.value);

instance.subscribe(() => {
  draft.value = undefined;
});

/** Options and side files stay for a corrected copy of the same file, or if they were waiting for a file. */
export function openFile(main: File): void {
  view.value = "data";
  const shown = upload.value;
  const stays = shown.main ? !shown.written && shown.main.name === main.name : draft.value !== undefined;
  void read({ ...(stays ? shown : { options: {} }), main });
}

export function changeUpload(change: Partial<Upload>): void {
  const wanted = { ...upload.value, ...change };
  if (isSame(wanted, settled.value)) draft.value = undefined;
  else void read(wanted);
}

async function read(wanted: Upload): Promise<void> {
  const mine = { upload: wanted };
  draft.value = mine;
  const { main } = wanted;
  if (!main) return;
  try {
    const next = await (main === settled.value.main ? readAgain(main, wanted) : readNew(main, wanted));
    if (draft.value === mine) open(next);
  } catch (error) {
    if (draft.value === mine) draft.value = { upload: wanted, error: messageOf(error) };
  }
}

async function readNew(main: File, wanted: Upload): Promise<Omit<Instance, "origin">> {
  return { title: main.name, problem: await solver.read(main, wanted), source: wanted };
}

/** The instance's own file with other options or side files. Its edits are kept, or else the change is refused. */
async function readAgain(main: File, wanted: Upload): Promise<Omit<Instance, "origin">> {
  const { edited, stationEdits } = instance.value;
  const title = wanted.written ? main.name.replace(/\.csv$/, ", with your options") : main.name;
  const replaceRanges = RANGE_OPTIONS.some((key) => wanted.options[key] !== settled.value.options[key]);
  const { range } = (replaceRanges ? wanted : source.value).options;
  const used = { ...wanted, options: { ...wanted.options, range } };
  const problem = await solver.read(main, used);
  if (!edited) return { title, problem, source: used };
  const kept = stationEdits && rebase(stationEdits, problem, replaceRanges);
  if (kept) return { title, problem: applyEdits(kept), source: used, edited, stationEdits: kept };
  throw new Error(
    "Your edits cannot be carried over to this reading of the file. Change it back, undo the edits, or choose the file again to drop them.",
  );
}

/** Stations of an example or a link are written as files, so that the reader's options apply to them too. */
function writtenSource({ title, problem, stationEdits }: Instance): Upload {
  const base = stationEdits?.base ?? problem;
  const options = base.options ?? {};
  if (base.kind !== "plane") return { options };
  const { surface, stations, clients } = base;
  return {
    main: siteFile(`${title.replace(/\.csv$/, "")}.csv`, surface, stations),
    clients: clients && siteFile("clients.csv", surface, clients),
    options,
    written: true,
  };
}

function isSame(a: Upload, b: Upload): boolean {
  const keys = Object.keys({ ...a.options, ...b.options }) as (keyof ProblemOptions)[];
  const sameFiles = a.main === b.main && a.clients === b.clients && a.points === b.points;
  return sameFiles && keys.every((key) => a.options[key] === b.options[key]);
}

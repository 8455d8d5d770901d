/** The user's files and reading options. Any change reads them again. */
import type { ProblemOptions } from "@cf/core";
import { type Signal, signal } from "@preact/signals";
import { solver } from "../solver.js";
import { messageOf } from "../wording.js";
import type { Upload } from "../worker/files.js";
import { instance, open } from "./instance.js";
import { view } from "./view.js";

export const upload: Signal<Upload> = signal({ options: {} });
export const reading: Signal<boolean> = signal(false);
export const readError: Signal<string | undefined> = signal();

instance.subscribe(() => {
  readError.value = undefined;
});

export function pastedFile(text: string): File {
  return new File([text], "pasted");
}

/** Options and side files stay for a corrected copy of the same file, and go for another file. */
export function openFile(main: File): void {
  view.value = "data";
  const { name = main.name } = upload.value.main ?? {};
  if (name !== main.name) upload.value = { options: {} };
  void changeUpload({ main });
}

export function setOption<Key extends keyof ProblemOptions>(key: Key, value: ProblemOptions[Key]): void {
  void changeUpload({ options: { ...upload.value.options, [key]: value || undefined } });
}

export async function changeUpload(change: Partial<Upload>): Promise<void> {
  const wanted = { ...upload.value, ...change };
  upload.value = wanted;
  if (!wanted.main) return;
  reading.value = true;
  const outcome = await solver.read(wanted.main, wanted).catch(messageOf);
  if (upload.value !== wanted) return;
  reading.value = false;
  readError.value = typeof outcome === "string" ? outcome : undefined;
  if (typeof outcome !== "string") open({ title: wanted.main.name, problem: outcome });
}

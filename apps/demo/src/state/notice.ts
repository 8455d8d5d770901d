import { type Signal, signal } from "@preact/signals";
import { messageOf } from "../words/wording.js";

/** One message above the view. It goes when the instance or the view changes. */
export const notice: Signal<{ kind: "error" | "info"; text: string } | undefined> = signal();

export function showError(error: unknown): void {
  notice.value = { kind: "error", text: messageOf(error) };
}

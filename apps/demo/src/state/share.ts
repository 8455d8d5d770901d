/** Links to an instance. Their codec loads on first use. */
import { instance, open } from "./instance.js";
import { notice, showError } from "./notice.js";
import { view } from "./view.js";

/** Opens the link in the address bar, now and whenever it changes. */
export async function followLinks(): Promise<void> {
  addEventListener("hashchange", openLink);
  await openLink();
}

async function openLink(): Promise<void> {
  const { hash } = location;
  if (hash.length <= 1) return;
  try {
    const { decodeLink } = await import("../link/codec.js");
    const shared = await decodeLink(hash.slice(1));
    view.value = shared.view;
    open({ title: shared.title, problem: shared.problem });
    showInAddressBar(hash);
  } catch (error) {
    showError(error);
  }
}

export async function copyLink(): Promise<void> {
  try {
    const { encodeLink } = await import("../link/codec.js");
    const { title, problem } = instance.value;
    showInAddressBar(`#${await encodeLink({ title, problem, view: view.value })}`);
  } catch (error) {
    return showError(error);
  }
  const copied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  const where = copied ? "Link copied." : "The link is in the address bar.";
  notice.value = {
    kind: "info",
    text: `${where} It holds the whole instance, so whoever has it can see the data.`,
  };
}

let stopWatching: (() => void) | undefined;

/** The address bar keeps a link only while it is a link to what is shown. */
function showInAddressBar(hash: string): void {
  const linked = instance.value;
  stopWatching?.();
  history.replaceState(null, "", hash);
  stopWatching = instance.subscribe((current) => {
    if (current !== linked && location.hash === hash)
      history.replaceState(null, "", location.pathname + location.search);
  });
}

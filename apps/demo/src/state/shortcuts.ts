/** What works anywhere on the page: undo and redo by keyboard, and dropping or pasting a file. */
import { redo, undo } from "./instance.js";
import { openFile, pastedFile } from "./upload.js";

function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.matches("textarea, input[type=text], input[type=number]");
}

export function bindShortcuts(): void {
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || isTyping(event) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) redo();
    else undo();
  });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    // A file field takes its own drops.
    if (!file || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    openFile(file);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    // Spreadsheets put a picture of the cells beside their text, so text goes first.
    const file = text ? pastedFile(text) : event.clipboardData?.files[0];
    if (file && !isTyping(event)) openFile(file);
  });
}

import type { ThemeName } from "@cf/render";
import { type Signal, signal } from "@preact/signals";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

export const theme: Signal<ThemeName> = signal(systemIsDark.matches ? "dark" : "light");

systemIsDark.addEventListener("change", ({ matches }) => {
  theme.value = matches ? "dark" : "light";
});

theme.subscribe((name) => {
  document.documentElement.dataset.theme = name;
});

import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";

const packages = fileURLToPath(new URL("../../packages", import.meta.url));

/** Has the browser keep the page to its own host. The development server needs more, so builds alone get it. */
const ownHostOnly: Plugin = {
  name: "own-host-only",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "meta",
      attrs: {
        "http-equiv": "Content-Security-Policy",
        content:
          "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob:; base-uri 'none'",
      },
    },
  ],
};

export default defineConfig({
  // Relative addresses let the site run from any folder of any host.
  base: "./",
  plugins: [ownHostOnly],
  resolve: { alias: [{ find: /^@cf\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  // The development server would otherwise find the worker's libraries late, and reload the page for each.
  optimizeDeps: { entries: ["index.html", "src/worker/main.ts"] },
  worker: { format: "es" },
  build: { target: "es2023", modulePreload: { polyfill: false } },
});

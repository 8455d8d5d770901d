import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

/** Tests import the packages' sources, so a change shows without a build. */
export default defineConfig({
  resolve: {
    alias: [
      { find: "@cf/exact/intervals", replacement: `${root}packages/exact/src/only-intervals.ts` },
      { find: "@cf/exact/node", replacement: `${root}packages/exact/src/node.ts` },
      { find: /^@cf\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^#support\/(.+)$/, replacement: `${root}test/support/$1.ts` },
    ],
  },
  test: {
    // A guard against hangs on slow machines. No test measures speed.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    reporters: ["default", "json"],
    outputFile: ".reports/tests.json",
  },
});

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, scratchFolder } from "#support/scratch";
import { layerFaults } from "../scripts/layers.mjs";

const folder = scratchFolder();

test("the workspace keeps its layers", () => {
  expect(layerFaults(root)).toEqual([]);
});

test("each way to break the layers is found", () => {
  mkdirSync(join(folder, "apps"));
  mkdirSync(join(folder, "packages/verify/src"), { recursive: true });
  writeFileSync(
    join(folder, "packages/verify/package.json"),
    '{"dependencies":{"@cf/core":"1","@cf/hitting":"1"}}',
  );
  const source = [
    'import type {\n  A,\n} from "@cf/exact";',
    'export * from "../../solve/src/index.js";',
    'await import("node:fs");',
    'import "@cf/core";',
  ];
  writeFileSync(join(folder, "packages/verify/src/index.ts"), source.join("\n"));
  expect(layerFaults(folder)).toEqual([
    "packages/verify: depends on @cf/hitting, which is not below it",
    "packages/verify: must declare sideEffects: false",
    "packages/verify: index.ts imports @cf/exact, which is not a dependency",
    "packages/verify: index.ts reaches outside: ../../solve/src/index.js",
    "packages/verify: index.ts must run in a browser: node:fs",
  ]);
});

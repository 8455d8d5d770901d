import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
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

/** The faults of a workspace whose one app has these sources. */
function faultsOf(sources: Record<string, string>): string[] {
  const workspace = mkdtempSync(join(folder, "workspace-"));
  mkdirSync(join(workspace, "packages"));
  for (const [file, text] of Object.entries({ ...sources, "../package.json": "{}" })) {
    const path = join(workspace, "apps/app/src", file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  return layerFaults(workspace);
}

test("a circle of files is found, through types, exports and dynamic imports", () => {
  const sources = {
    "a.ts": 'import type { B } from "./b.js";',
    "b.tsx": 'export * from "./c.js";',
    "c.ts": 'await import(\n  "./a.js"\n);',
  };
  expect(faultsOf(sources)).toEqual([
    "apps/app: files import each other: a.ts imports b.tsx, b.tsx imports c.ts, c.ts imports a.ts",
  ]);
  expect(faultsOf({ ...sources, "c.ts": "" })).toEqual([]);
});

test("a circle of folders is found where no files form one, through src and a nested folder", () => {
  const sources = {
    "index.ts": 'import "./outer/a.js";',
    "outer/a.ts": 'import "./inner/b.js";',
    "outer/inner/b.ts": 'import type { Shared } from "../../shared.js";',
    "shared.ts": "",
  };
  expect(faultsOf(sources)).toEqual([
    "apps/app: folders import each other: index.ts imports outer/a.ts, outer/a.ts imports outer/inner/b.ts, outer/inner/b.ts imports shared.ts",
  ]);
  expect(faultsOf({ ...sources, "outer/inner/b.ts": "" })).toEqual([]);
});

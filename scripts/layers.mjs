/**
 * The layers: a package imports only from rows below its own, and only what its manifest declares. Within it, no
 * imports go round in a circle.
 */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import { circleFaults } from "./circles.mjs";

const ROWS = [["core"], ["hitting", "verify", "instances", "geometry", "io", "render"], ["exact"], ["solve"]];
const IMPORT = /(?:^(?:import|export)\b[^;"=]*?\bfrom |^import |\bimport\(\s*)"([^"]+)"/gm;
const EXAMPLE_TEXT = /\/examples\/[^/]+\?raw$/;
/** Files that only Node loads, by an export condition or subpath. */
const NODE_ONLY = /(^|[/.-])node(\/|\.ts$|-)|^worker\.ts$/;

/** Everything in the workspace at `root` that breaks the layers, a line each. */
export function layerFaults(root) {
  return ["packages", "apps"].flatMap((kind) =>
    readdirSync(join(root, kind)).flatMap((name) =>
      memberFaults(join(root, kind, name), kind, name).map((fault) => `${kind}/${name}: ${fault}`),
    ),
  );
}

function memberFaults(folder, kind, name) {
  const row = kind === "apps" ? ROWS.length : rowOf(`@cf/${name}`);
  if (row < 0) return ["is in no layer"];
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  // An app is bundled, so it needs most of what it imports only to be built.
  const declared = Object.keys({
    ...manifest.dependencies,
    ...(kind === "apps" && manifest.devDependencies),
  });
  const faults = declared
    .filter((used) => rowOf(used) >= row)
    .map((used) => `depends on ${used}, which is not below it`);
  if (kind === "packages" && manifest.sideEffects !== false) faults.push("must declare sideEffects: false");
  const source = join(folder, "src");
  const files = readdirSync(source, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => path.replaceAll(sep, "/"))
    .sort();
  const imports = new Map(files.map((file) => [file, []]));
  for (const file of files) {
    for (const [, used] of readFileSync(join(source, file), "utf8").matchAll(IMPORT)) {
      if (used.startsWith(".")) {
        // An app may bundle the example files, which are data and no code.
        if (kind === "apps" && EXAMPLE_TEXT.test(used)) continue;
        if (!join(source, dirname(file), used).startsWith(folder + sep))
          faults.push(`${file} reaches outside: ${used}`);
        const stem = posix.join(posix.dirname(file), used).replace(/\.[jt]sx?$/, "");
        imports.get(file).push(...[`${stem}.ts`, `${stem}.tsx`].filter((target) => imports.has(target)));
      } else if (used.startsWith("node:")) {
        if (kind === "packages" && !NODE_ONLY.test(file))
          faults.push(`${file} must run in a browser: ${used}`);
      } else if (!/^(#|virtual:)/.test(used) && !declared.includes(packageOf(used))) {
        faults.push(`${file} imports ${used}, which is not a dependency`);
      }
    }
  }
  return [...faults, ...circleFaults(imports)];
}

function rowOf(name) {
  return ROWS.findIndex((row) => row.some((member) => `@cf/${member}` === name));
}

function packageOf(specifier) {
  return specifier
    .split("/")
    .slice(0, specifier.startsWith("@") ? 2 : 1)
    .join("/");
}

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { root, scratchFolder } from "#support/scratch";
import { copyRepository, execute, libraries, published, readJson, tool } from "#support/workspace";

const folder = scratchFolder();

test.each(libraries)("the public API of @cf/%s is the one in its report", async (name) => {
  const dist = join(root, "packages", name, "dist");
  const printer = ts.createPrinter({ removeComments: true });
  const declarations = readdirSync(dist)
    .filter((file) => file.endsWith(".d.ts"))
    .sort()
    .map((file) =>
      printer.printFile(
        ts.createSourceFile(file, readFileSync(join(dist, file), "utf8"), ts.ScriptTarget.Latest),
      ),
    )
    .join("\n")
    // Shared declarations lie in files with a hash in their name.
    .replace(/-[\w-]{8}\.js/g, ".js")
    .replace(
      /^export \{ (.*) \};$/gm,
      (_, names) => `export {\n    ${names.replaceAll(", ", ",\n    ")}\n};`,
    );
  await expect(`# Public API of @cf/${name}\n\n\`\`\`ts\n${declarations}\`\`\`\n`).toMatchFileSnapshot(
    join(root, "packages", name, "api-report.md"),
  );
});

test("coloring and checking intervals in a browser takes under 10 kB gzipped, and no WebAssembly", async () => {
  const contents = `
    import { intervalHypergraph } from "@cf/core";
    import { colorIntervals, deepestNesting } from "@cf/hitting";
    import { verifyBound, verifyColoring } from "@cf/verify";
    const intervals = intervalHypergraph(4, [[0, 1], [2, 2], [1, 3]]);
    console.log(verifyColoring(intervals, colorIntervals(intervals).coloring).valid, verifyBound(intervals, deepestNesting(intervals)).status);`;
  const stdin = { contents, resolveDir: join(root, "test") };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    platform: "browser",
    write: false,
    // The packages' own settings would point some imports at the sources, and so bundle @cf/core twice.
    tsconfigRaw: "{}",
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(10_000);
  expect(outputFiles[0].text).not.toMatch(/WebAssembly|\.wasm/);
  expect(execute(folder, process.execPath, ["-e", outputFiles[0].text])).toBe("true proven\n");
});

test.each([
  ["patch", ["@cf/hitting"]],
  ["major", ["@cf/exact", "@cf/hitting"]],
])("a %s change to @cf/hitting bumps %j and nothing else", (bump, expected) => {
  const copy = join(folder, bump);
  copyRepository(copy);
  for (const file of readdirSync(join(copy, ".changeset")))
    if (file.endsWith(".md")) rmSync(join(copy, ".changeset", file));
  writeFileSync(join(copy, ".changeset/change.md"), `---\n"@cf/hitting": ${bump}\n---\n\nA change.\n`);
  execute(copy, tool("changeset"), ["version"]);
  const version = (base, member) => readJson(base, member, "package.json").version;
  const bumped = published.filter((member) => version(copy, member) !== version(root, member));
  expect(bumped.map((member) => readJson(copy, member, "package.json").name).sort()).toEqual(expected);
});

test("the root lists the outside dependencies of the command line, for an install from git", () => {
  const needed = published.flatMap((member) =>
    Object.entries(readJson(root, member, "package.json").dependencies ?? {}),
  );
  const outside = needed.filter(([name]) => !name.startsWith("@cf/"));
  const { dependencies, devDependencies } = readJson(root, "package.json");
  expect(dependencies).toEqual(readJson(root, "apps/cli/package.json").dependencies);
  expect({ ...dependencies, ...devDependencies }).toMatchObject(Object.fromEntries(outside));
});

/** The packed libraries under esbuild and Vite, with no settings. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { INSTALL_MS, install, pack } from "#support/packed";
import { scratchFolder } from "#support/scratch";
import { execute, libraries, tool } from "#support/workspace";
import { findBrowser } from "../apps/demo/test/support/find-browser.js";
import { serve } from "../apps/demo/test/support/server.js";

const folder = scratchFolder();
const project = join(folder, "project");

/** All triples of 11 vertices. Easier proofs are found without WebAssembly, so the program says whether it ran any. */
const PROGRAM = `
  let usedWasm = false;
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = (...args) => (usedWasm = true) && instantiate(...args);
  async function main() {
    const all = [...Array(11).keys()];
    const triples = all.flatMap((a) => all.slice(a + 1).flatMap((b) => all.slice(b + 1).map((c) => [a, b, c])));
    const hypergraph = setHypergraph(11, triples);
    const best = await minimizeColors(hypergraph);
    const text = ["p hs 11 165", ...triples.map((edge) => edge.map((v) => v + 1).join(" "))].join("\\n");
    const solved = await solve(await readProblem({ name: "triples.hgr", bytes: new TextEncoder().encode(text) }));
    const answers = [best, solved].flatMap(({ status, colors, certificate }) => [status, colors, certificate.kind]);
    return [...answers, verifyBound(hypergraph, best).status, usedWasm].join(" ");
  }
  main().then((line) => console.log("result:", line));`;
const RESULT = "result: optimal 6 rup/1 optimal 6 rup/1 proven true";
const IMPORTS = Object.entries({
  core: "setHypergraph",
  exact: "minimizeColors",
  io: "readProblem",
  solve: "solve",
  verify: "verifyBound",
});
const page = (script: string) => `<!doctype html><link rel="icon" href="data:,"><script ${script}></script>`;

beforeAll(() => {
  const tarballs = libraries.map((name) => pack(folder, `packages/${name}`));
  install(project, tarballs);
  const write = (file: string, load: (names: string, id: string) => string) =>
    writeFileSync(
      join(project, file),
      IMPORTS.map(([name, names]) => load(names, `@cf/${name}`)).join("\n") + PROGRAM,
    );
  write("app.js", (names, id) => `import { ${names} } from "${id}";`);
  write("app.cjs", (names, id) => `const { ${names} } = require("${id}");`);
  writeFileSync(join(project, "index.html"), page('type="module" src="/app.js"'));
}, INSTALL_MS);

let bundles = 0;

/** Writes to a folder from which no `node_modules` can be reached. */
async function bundle(entry: string, name: string, options: BuildOptions) {
  const site = join(folder, `bundle-${++bundles}`);
  mkdirSync(site);
  const outfile = join(site, name);
  const { warnings } = await build({
    absWorkingDir: project,
    entryPoints: [entry],
    outfile,
    bundle: true,
    ...options,
  });
  expect(warnings).toEqual([]);
  return { site, code: readFileSync(outfile, "utf8") };
}

describe("in a browser", () => {
  const executablePath = findBrowser();
  const browserTest = test.skipIf(!executablePath && process.env.CFCOLOR_REQUIRE_TOOLS !== "1");
  const args = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"];
  let browser: Promise<Browser> | undefined;
  afterAll(async () => (await browser)?.close());

  /** The program's result, or the first error. */
  async function open(url: string) {
    browser ??= chromium.launch({ executablePath, args });
    const tab = await (await browser).newPage();
    onTestFinished(() => tab.close());
    const line = new Promise<string>((resolve) => {
      tab.on("pageerror", (error) => resolve(String(error)));
      tab.on("console", (message) => {
        if (message.type() === "error" || message.text().startsWith("result:")) resolve(message.text());
      });
    });
    await tab.goto(url, { waitUntil: "commit" });
    return line;
  }

  async function openSite(site: string) {
    const host = await serve(site);
    onTestFinished(async () => void (await host.close()));
    return open(host.url);
  }

  async function startVite(...command: string[]) {
    const vite = spawn(tool("vite"), [...command, "--host", "127.0.0.1"], {
      cwd: project,
      env: { ...process.env, NODE_ENV: undefined, NODE_PATH: undefined, NO_COLOR: "1" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const exited = once(vite, "exit");
    onTestFinished(async () => {
      vite.kill();
      await exited;
    });
    return new Promise<string>((resolve, reject) => {
      let output = "";
      vite.stdout.on("data", (chunk) => {
        output += chunk;
        const url = output.match(/http:\S+:\d+\//)?.[0];
        if (url) resolve(url);
      });
      exited.then(() => reject(new Error(`Vite has ended:\n${output}`)), reject);
    });
  }

  browserTest.each([
    ["app.js", "iife", false],
    ["app.js", "iife", true],
    ["app.js", "esm", false],
    ["app.js", "esm", true],
    ["app.js", "cjs", true],
    ["app.cjs", "iife", true],
  ] as const)(
    "esbuild's bundle of %s as %s (minified: %s) proves an optimum",
    async (entry, format, minify) => {
      const { site } = await bundle(entry, "app.js", { format, minify });
      writeFileSync(
        join(site, "index.html"),
        page(`${format === "esm" ? 'type="module" ' : ""}src="app.js"`),
      );
      expect(await openSite(site)).toBe(RESULT);
    },
  );

  browserTest("so does Vite's development server", async () => {
    expect(await open(await startVite())).toBe(RESULT);
  });

  browserTest("so does Vite's build", async () => {
    execute(project, tool("vite"), ["build"], { NODE_ENV: "production" });
    expect(await open(await startVite("preview"))).toBe(RESULT);
  });
});

test.each([
  ["app.js", "esm", "app.mjs"],
  ["app.js", "cjs", "app.cjs"],
  ["app.cjs", "cjs", "app.cjs"],
] as const)("esbuild's bundle of %s for Node, as %s, proves an optimum", async (entry, format, name) => {
  const { site } = await bundle(entry, name, { format, platform: "node" });
  expect(execute(site, process.execPath, [name])).toBe(`${RESULT}\n`);
});

test("a bundle finds the fewest active vertices without HiGHS", async () => {
  writeFileSync(
    join(project, "active.js"),
    `import { setHypergraph } from "@cf/core";
    import { minimizeActive } from "@cf/exact";
    const edges = Array.from({ length: 61 }, (_, v) => [v, (v + 1) % 61, (v + 5) % 61]);
    const stats = [];
    const { activeStatus } = await minimizeActive(setHypergraph(61, edges), { k: 3, stats });
    console.log(activeStatus, stats.some(({ subsolver }) => subsolver === "LP bound"));`,
  );
  const { site } = await bundle("active.js", "app.mjs", { format: "esm", platform: "node" });
  const CFCOLOR_TUNING = '{ "lpDelay": 0 }';
  expect(execute(site, process.execPath, ["app.mjs"], { CFCOLOR_TUNING })).toBe("optimal true\n");
});

test("a bundle of @cf/exact carries CaDiCaL's license, and stays under 750 kB", async () => {
  writeFileSync(join(project, "exact.js"), 'export * from "@cf/exact";');
  const { code } = await bundle("exact.js", "exact.js", { format: "esm", minify: true });
  expect(code).toMatch(/include CaDiCaL, Copyright.*Permission is hereby granted/s);
  expect(Buffer.byteLength(code)).toBeLessThan(750_000);
});

test.each(["cadical-wasm", "highs"])("Node without a bundler loads %s itself", (name) => {
  const code = `console.log(import.meta.resolve("#${name}"))`;
  expect(
    execute(join(project, "node_modules/@cf/exact"), process.execPath, ["--input-type=module", "-e", code]),
  ).toContain(`/node_modules/${name}/`);
});

describe("@cf/exact/intervals", () => {
  const program = `
    const intervals = intervalHypergraph(17, [[4, 8], [8, 16], [13, 16], [8, 15], [0, 15]]);
    Promise.all([small.minimizeColors(intervals), small.decideColors(intervals, 1)])
      .then(([best, decision]) => console.log(best.colors, best.certificate.kind, decision.answer));`;

  test.each([
    [
      "small.mjs",
      'import { intervalHypergraph } from "@cf/core"; import * as small from "@cf/exact/intervals";',
    ],
    [
      "small.cjs",
      'const { intervalHypergraph } = require("@cf/core"), small = require("@cf/exact/intervals");',
    ],
  ])("%s runs", (file, imports) => {
    writeFileSync(join(project, file), imports + program);
    expect(execute(project, process.execPath, ["--no-experimental-require-module", file])).toBe(
      "2 windows/1 no\n",
    );
  });

  test("takes at most 60 kB minified, and has no word of WebAssembly", async () => {
    writeFileSync(join(project, "intervals.js"), 'export * from "@cf/exact/intervals";');
    const plain = await bundle("intervals.js", "out.js", { format: "esm" });
    const minified = await bundle("intervals.js", "out.js", { format: "esm", minify: true });
    expect(Buffer.byteLength(minified.code)).toBeLessThanOrEqual(60_000);
    expect(plain.code).not.toMatch(/WebAssembly|wasm|cadical/i);
  });
});

import { readFileSync } from "node:fs";
import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const shared: Options = {
  ...library,
  // The worker is found beside the running file, and CommonJS has no `import.meta.url` to say where that is.
  esbuildOptions(options, { format }) {
    if (format !== "cjs") return;
    options.define = { ...options.define, "import.meta.url": "importMetaUrl" };
    const url = 'globalThis.process?.getBuiltinModule?.("node:url").pathToFileURL(__filename).href';
    options.banner = { js: `"use strict";\nvar importMetaUrl = typeof __filename === "string" && ${url};` };
  },
};

/** The packages with WebAssembly. Node gets them, and a bundler what scripts/embed-solvers.mjs writes. */
const SOLVERS = /^(cadical-wasm|highs)$/;

/** Only the build goes through the manifest's `imports`: the command line and the site bundle the sources. */
const chooseSolvers: Plugin = {
  name: "choose-solvers",
  setup(build) {
    build.onResolve({ filter: SOLVERS }, ({ path }) => ({ path: `#${path}`, external: true }));
  },
};

const TUNING_NAMES = readFileSync("src/engine/tuning.ts", "utf8").match(/(?<=^ {2})\w+(?=: \d)/gm) ?? [];

const config: Options[] = [
  {
    ...shared,
    entry: ["src/index.ts", "src/node.ts", "src/worker.ts"],
    dts: { entry: ["src/index.ts", "src/only-intervals.ts", "src/node.ts"] },
    // The two builds run side by side.
    clean: ["!only-intervals.{js,cjs}"],
    noExternal: [SOLVERS],
    esbuildPlugins: [chooseSolvers],
  },
  // Apart, since sharing code with it would cut the main entry into more files, which load more slowly.
  {
    ...shared,
    entry: ["src/only-intervals.ts"],
    dts: false,
    clean: false,
    // Drops the comments, some of which speak of solvers that this entry lacks.
    minifyWhitespace: true,
    // No benchmark tunes this entry, so the names of the constants need not take 2 kB of its 60.
    esbuildOptions(options, context) {
      shared.esbuildOptions?.(options, context);
      options.mangleProps = new RegExp(`^(${TUNING_NAMES.join("|")})$`);
    },
  },
];

export default config;

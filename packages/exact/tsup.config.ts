import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";

const config: Options = {
  ...library,
  entry: ["src/index.ts", "src/node.ts", "src/worker.ts"],
  dts: { entry: ["src/index.ts", "src/node.ts"] },
  // The worker is found beside the running file, and CommonJS has no `import.meta.url` to say where that is.
  esbuildOptions(options, { format }) {
    if (format !== "cjs") return;
    options.define = { ...options.define, "import.meta.url": "importMetaUrl" };
    const url = 'globalThis.process?.getBuiltinModule?.("node:url").pathToFileURL(__filename).href';
    options.banner = { js: `"use strict";\nvar importMetaUrl = typeof __filename === "string" && ${url};` };
  },
};

export default config;

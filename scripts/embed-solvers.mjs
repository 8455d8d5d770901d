/**
 * Writes what bundlers get in place of the WebAssembly packages, into `dist/` of `@cf/exact`; `imports` in its manifest
 * chooses. Those packages import Node's modules and look for a `.wasm` file beside their code, and only some bundlers
 * cope with that. Every bundler takes a plain module, so CaDiCaL's has the binary inside it.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./workspace.mjs";

const home = join(root, "packages/exact/");
const binary = createRequire(home).resolve("cadical-wasm/cadical.wasm");
const folder = dirname(binary);

/** Gzip takes the text from 1.3 MB to 0.44 MB. Emscripten's hook cannot report a failure, hence the outer promise. */
const loader = `
  import createCadicalModule from "./cadical.js";

  export async function createModule(options) {
    const text = atob("${gzipSync(readFileSync(binary), { level: 9 }).toString("base64")}");
    const packed = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
    const stream = new Response(packed).body.pipeThrough(new DecompressionStream("gzip"));
    const bytes = await new Response(stream).arrayBuffer();
    return new Promise((resolve, reject) => {
      const instantiateWasm = (imports, receive) =>
        WebAssembly.instantiate(bytes, imports).then(({ instance }) => receive(instance)).catch(reject);
      createCadicalModule({ ...options, instantiateWasm }).then(resolve, reject);
    });
  }`;

/** With the declaration gone, `define` makes it a constant, and the branches that import Node's modules are dropped. */
const withoutNode = {
  name: "without-node",
  setup(esbuild) {
    esbuild.onLoad({ filter: /cadical\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^var ENVIRONMENT_IS_NODE = .*$/m, ""),
    }));
  },
};

await build({
  stdin: { contents: loader, resolveDir: folder },
  outfile: join(home, "dist/cadical-embedded.js"),
  bundle: true,
  format: "esm",
  target: "es2023",
  minify: true,
  // Bundlers take a file that is named beside `import.meta.url` for an asset.
  define: { ENVIRONMENT_IS_NODE: "false", "import.meta.url": "undefined" },
  banner: { js: `/*! cadical-wasm\n${readFileSync(join(folder, "../LICENSE"), "utf8")}*/` },
  plugins: [withoutNode],
});

// HiGHS would add megabytes to each bundle, for a bound that the solver can do without.
writeFileSync(join(home, "dist/no-highs.js"), "export default async () => undefined;\n");

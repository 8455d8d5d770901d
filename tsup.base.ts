import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Options } from "tsup";

/** How every library package is built: ESM, CommonJS and types for both. */
export const library: Options = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2023",
  dts: true,
  clean: true,
};

/** For a library whose dependencies are ES modules only: its CommonJS build carries them, with their licenses. */
export function libraryCarrying(dependencies: string[]): Options[] {
  const withLicenses: NonNullable<Options["esbuildPlugins"]>[number] = {
    name: "licenses",
    setup(build) {
      const licenses = new Set<string>();
      build.onLoad({ filter: /node_modules/ }, ({ path }) => {
        const folder = path.match(/^.*node_modules[\\/][^\\/]+/)?.[0] ?? "";
        licenses.add(`\n/*! ${basename(folder)}\n${readFileSync(join(folder, "LICENSE"), "utf8")}*/\n`);
        return undefined;
      });
      build.onEnd(({ outputFiles = [] }) => {
        for (const file of outputFiles)
          file.contents = Buffer.from(file.text + [...licenses].sort().join(""));
      });
    },
  };
  return [
    { ...library, format: "esm", clean: false },
    { ...library, format: "cjs", clean: false, noExternal: dependencies, esbuildPlugins: [withLicenses] },
  ];
}

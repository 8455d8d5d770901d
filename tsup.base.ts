import type { Options } from "tsup";

/** How every library package is built: ESM, CommonJS and types for both. */
export const library: Options = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2023",
  dts: true,
  clean: true,
};

/**
 * The `prepare` step of an install from a git URL. npm knows nothing of pnpm's workspace links, so the command
 * line is bundled from the sources of all packages. Outside dependencies come from the root manifest.
 */
import { build } from "esbuild";

// A pnpm install is a checkout, which builds package by package.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  const { default: manifest } = await import("../package.json", { with: { type: "json" } });
  await build({
    entryPoints: { main: "apps/cli/src/main.ts", worker: "packages/exact/src/worker.ts" },
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys(manifest.dependencies),
  });
}

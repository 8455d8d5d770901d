import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { TestProject } from "vitest/node";
import { findBrowser } from "./find-browser.js";

declare module "vitest" {
  interface ProvidedContext {
    site: string;
  }
}

/** Builds the site as `vite build` does, so that the tests never see a stale one. */
export default function buildSite(project: TestProject) {
  if (!findBrowser()) {
    const missing = "No Chromium was found on PATH or in CFCOLOR_BROWSER";
    if (process.env.CFCOLOR_REQUIRE_TOOLS === "1")
      throw new Error(`${missing}, and CFCOLOR_REQUIRE_TOOLS=1.`);
    console.warn(`${missing}: the site's browser tests are skipped.`);
    return;
  }
  const site = mkdtempSync(join(tmpdir(), "cfcolor-site-"));
  const vite = join(dirname(createRequire(import.meta.url).resolve("vite/package.json")), "bin/vite.js");
  execFileSync(process.execPath, [vite, "build", "--outDir", site, "--emptyOutDir", "--logLevel", "error"], {
    cwd: project.config.root,
    env: { ...process.env, NODE_ENV: "production" },
    stdio: "inherit",
  });
  project.provide("site", site);
  return () => rmSync(site, { recursive: true });
}

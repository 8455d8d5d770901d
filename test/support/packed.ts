/** The packages as a user gets them: packed, and installed into a project outside the checkout. */
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./scratch.js";
import { execute, tool } from "./workspace.js";

export const INSTALL_MS = 900_000;

/** Gives the path of the tarball. */
export function pack(folder: string, member: string) {
  const destination = join(folder, "tarballs", member);
  execute(join(root, member), tool("pnpm"), ["pack", "--pack-destination", destination]);
  return join(destination, readdirSync(destination)[0]);
}

export function install(project: string, sources: string[]) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{"private":true}');
  execute(project, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...sources]);
  return project;
}

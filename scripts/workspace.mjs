/** Installs and builds what a script needs, with nothing but Node and npm on the machine. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const environment = {
  ...process.env,
  PATH: `${join(root, "node_modules", ".bin")}${delimiter}${process.env.PATH}`,
  TURBO_TELEMETRY_DISABLED: "1",
};

/** The folder of every package and app, relative to the root. */
export function members() {
  const inside = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
  return [...inside("packages"), ...inside("apps"), "test"].filter((dir) =>
    existsSync(join(root, dir, "package.json")),
  );
}

/** Runs a tool of the workspace in its root, and gives the exit code. With `quiet`, output shows only on failure. */
export function run(tool, args, { quiet = false, env = {} } = {}) {
  const { status, error, stdout, stderr } = spawnSync(tool, args, {
    cwd: root,
    env: { ...environment, ...env },
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    maxBuffer: Infinity,
    // On Windows these tools are batch files. No argument here comes from a user's file.
    shell: process.platform === "win32",
  });
  if (error) throw error;
  if (quiet && status !== 0) process.stderr.write(Buffer.concat([stdout, stderr]));
  return status ?? 1;
}

export function install() {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  once(
    "install",
    () => ["pnpm-lock.yaml"],
    "Installing the dependencies…",
    () => run("npx", ["-y", packageManager, "install", "--frozen-lockfile", "--prod=false"], { quiet: true }),
  );
}

/** Builds the app in `folder` and the packages below it, unless they are unchanged since the last build. */
export function build(folder) {
  install();
  const folders = [...members().filter((dir) => dir.startsWith("packages/")), folder];
  const watched = () =>
    folders.flatMap((dir) => [`${dir}/package.json`, ...filesIn(`${dir}/src`), ...filesIn(`${dir}/dist`)]);
  once(`build-${folder.replace("/", "-")}`, watched, "Building…", () =>
    run("turbo", ["run", "build", `--filter=./${folder}`], { quiet: true }),
  );
}

/** Takes a step unless its files are as it left them. That is quicker than asking pnpm or turbo. */
function once(name, files, notice, step) {
  const stamp = join(root, "node_modules", `.cfcolor-${name}`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(files())) return;
  process.stderr.write(`${notice}\n`);
  const status = step();
  if (status !== 0) process.exit(status);
  writeFileSync(stamp, fingerprint(files()));
}

function filesIn(folder) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name));
}

function fingerprint(files) {
  const hash = createHash("sha256");
  for (const file of files) {
    const { size, mtimeMs } = statSync(join(root, file));
    hash.update(`${file} ${size} ${mtimeMs}\n`);
  }
  return hash.digest("hex");
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Public sample files are kept outside the repository. Tests that read them are skipped without them. */
const folder = process.env.CFCOLOR_SAMPLES || fileURLToPath(new URL("../../../shared/data", import.meta.url));

export const hasSamples = existsSync(folder);
export const samplePath = (name: string) => join(folder, name);

/** `npm run check`: lints all code, type-checks the sources and checks the layers. */
import { layerFaults } from "./layers.mjs";
import { install, root, run } from "./workspace.mjs";

install();
const statuses = [
  run("biome", ["check", "--error-on-warnings", "."]),
  run("turbo", ["run", "typecheck", "--continue", "--output-logs=errors-only"]),
];
const faults = layerFaults(root);
console.log(faults.length > 0 ? faults.join("\n") : "The layers hold.");
process.exit(faults.length > 0 || statuses.some((status) => status !== 0) ? 1 : 0);

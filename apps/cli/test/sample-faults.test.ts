/** The samples of forged results and misread channels. */
import { describe, expect, test } from "vitest";
import { hasSamples, samplePath } from "#support/samples";
import { workbench } from "./cli.js";

const { run } = workbench();
const runOnSamples = (args: string) =>
  run(args.split(" ").map((word) => (/\.(csv|json)$/.test(word) ? samplePath(`faults/${word}`) : word)));
const IN_USE = "--channel-column channel";

describe.skipIf(!hasSamples)("the sample faults", () => {
  test.each([
    ["solve walk.csv --stations aps.csv --keep channel --all-on", 0, "Changes: 0 stations"],
    ["verify walk.csv forged-more-channels.json --require-all-proofs", 1, "another number of colors"],
    ["verify walk.csv forged-no-k.json -k 3 --require-all-proofs", 1, "another number of colors"],
    ["verify walk-weights.csv forged-weightless-core.json --require-all-proofs", 1, "weight 0"],
    ["solve walk-wide-weights.csv --all-on --most-served --weight-column weight -k 2", 2, "range from 0.001"],
    [`verify walk.csv --stations aps-decorated.csv ${IN_USE}`, 1, "fails 6 spots"],
    [`verify walk.csv --stations aps-plus-one.csv ${IN_USE}`, 1, "fails 6 spots"],
    [`verify walk.csv --stations aps-mhz.csv ${IN_USE} --separation 5`, 1, "fails 6 spots"],
    [`verify walk.csv --stations aps-unknown.csv ${IN_USE}`, 2, 'rows 2 ("NA"), 3 ("auto")'],
    ["solve weak-levels.csv", 0, "-108 dBm"],
  ])("%s", (args, status, words) => {
    const { code, stdout, stderr } = runOnSamples(args);
    expect({ code, said: stdout + stderr }).toEqual({ code: status, said: expect.stringContaining(words) });
  });
});

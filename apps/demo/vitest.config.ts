import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";

export default mergeConfig(base, {
  test: {
    globalSetup: "test/support/build-site.ts",
    // One browser at a time.
    fileParallelism: false,
    expect: { poll: { timeout: 90_000 } },
  },
});

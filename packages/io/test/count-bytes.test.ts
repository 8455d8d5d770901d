import { expect, it } from "vitest";
import { countBytes } from "../src/bytes/count-bytes.js";

it("counts as a loop does, at any offset and length", () => {
  const all = Uint8Array.from({ length: 1024 }, (_, at) => at + (at >> 8));
  for (let from = 0; from < 16; from++) {
    for (const bytes of [all.subarray(from), all.subarray(8, 8 + from)])
      expect(countBytes(bytes, 10, 13)).toBe(bytes.filter((byte) => byte >= 10 && byte <= 13).length);
  }
});

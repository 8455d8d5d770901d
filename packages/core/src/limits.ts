import { InputError, type Place } from "./errors.js";

/** A size that is limited. */
export type Limit = "vertices" | "edges" | "incidences" | "inputBytes" | "jsonBytes" | "jsonDepth";

/** The largest inputs that are accepted. */
export const LIMITS: Readonly<Record<Limit, number>> = {
  vertices: 25_000_000,
  edges: 25_000_000,
  incidences: 50_000_000,
  inputBytes: 1_073_741_824,
  jsonBytes: 268_435_456,
  jsonDepth: 1000,
};

const UNITS: Record<Limit, string> = {
  vertices: "vertices",
  edges: "edges or intervals",
  incidences: "incidences",
  inputBytes: "bytes of unpacked input",
  jsonBytes: "bytes of JSON",
  jsonDepth: "levels of JSON nesting",
};

/** Throws if `size` is past a limit. Call it before allocating. */
export function requireWithinLimit(limit: Limit, size: number, place?: Place): void {
  if (size <= LIMITS[limit]) return;
  const [found, most] = [size, LIMITS[limit]].map(showCount);
  throw new InputError("limit", `${found} ${UNITS[limit]} is past the limit of ${most}`, place);
}

/** Past 2^53 the last digits would be wrong. */
function showCount(count: number): string {
  return count > Number.MAX_SAFE_INTEGER ? "more than 9 * 10^15" : count.toLocaleString("en-US");
}

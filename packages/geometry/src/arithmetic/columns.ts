/** Checks of the numbers that a program passes in. One pass each, with no allocation. */
import { InputError, LIMITS } from "@cf/core";

/** The numbers that a value may be. */
export interface Domain {
  readonly least: number;
  readonly most: number;
  readonly whole?: boolean;
}

export const ANY_NUMBER: Domain = { least: -Infinity, most: Infinity };

/** Arrays may be as long as the highest group, and no problem has more groups than edges and vertices. */
export const GROUP: Domain = { least: 0, most: LIMITS.edges + LIMITS.vertices, whole: true };

export function indexesBelow(count: number): Domain {
  return { least: 0, most: count - 1, whole: true };
}

export function isIn(value: unknown, { least, most, whole }: Domain): boolean {
  return typeof value === "number" && value >= least && value <= most && (!whole || Number.isInteger(value));
}

export function requireIn(name: string, value: unknown, domain: Domain): void {
  if (isIn(value, domain)) return;
  const shown = typeof value === "string" ? JSON.stringify(value) : String(value);
  throw new InputError("invalid", `${name} is ${shown}, expected ${describe(domain)}`);
}

/** Throws unless `values` is an array, of `length` entries if that is given. Gives its length. */
export function requireLength(name: string, values: ArrayLike<unknown> | undefined, length?: number): number {
  if (typeof values !== "object" || !Number.isInteger(values?.length))
    throw new InputError("invalid", `${name} is no array, expected one of numbers`);
  if (values.length === (length ?? values.length)) return values.length;
  throw new InputError("invalid", `${name} has the length ${values.length}, expected ${length}`);
}

/** As `requireLength`, and every entry must be in the domain. */
export function requireColumn(
  name: string,
  values: ArrayLike<number>,
  domain: Domain,
  length?: number,
): number {
  const count = requireLength(name, values, length);
  for (let i = 0; i < count; i++) if (!isIn(values[i], domain)) requireIn(`${name}[${i}]`, values[i], domain);
  return count;
}

function describe({ least, most, whole }: Domain): string {
  if (least > most) return "none, since there are none to choose from";
  if (least === most) return String(least);
  const kind = whole ? "a whole number" : "a number";
  if (most < Infinity) return `${kind} from ${least} to ${most}`;
  return least > -Infinity ? `${kind} of at least ${least}` : kind;
}

/** Thrown inside this package when a certificate breaks a rule. It never leaves the package. */
export class Rejection extends Error {}

export class TooLarge extends Rejection {}

export function insistFits(condition: boolean): void {
  if (!condition) throw new TooLarge("the RUP certificate is too large");
}

export function insist(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Rejection(reason);
}

/** Certificates come from files, so nothing about their shape is taken on trust. */
export function isIndex(value: unknown, count: number): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) < count;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

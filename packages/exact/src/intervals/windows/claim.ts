/**
 * What the search can know about a coloring. A window runs from cut a to cut b, and an interval's witness is
 * a cell whose color is unique in it.
 */

/** The window holds at least h different colors. */
export const AT_LEAST = 0;
/** The window holds at most h different colors. */
export const AT_MOST = 1;
/** The witness of an interval lies after cut a. b is 0. */
export const AFTER = 2;
/** The witness of an interval lies before cut b. a is 0. */
export const BEFORE = 3;

export interface Claim {
  /** A kind with its subject: the count h, or the interval. */
  readonly topic: number;
  readonly a: number;
  readonly b: number;
}

export function topicOf(kind: number, subject: number): number {
  return (subject << 2) | kind;
}

export function kindOf(topic: number): number {
  return topic & 3;
}

export function subjectOf(topic: number): number {
  return topic >> 2;
}

export function negate({ topic, a, b }: Claim): Claim {
  const subject = subjectOf(topic);
  const kind = kindOf(topic);
  if (kind === AT_LEAST) return { topic: topicOf(AT_MOST, subject - 1), a, b };
  if (kind === AT_MOST) return { topic: topicOf(AT_LEAST, subject + 1), a, b };
  return { topic: topicOf(kind === AFTER ? BEFORE : AFTER, subject), a: b, b: a };
}

/** Whether the claim on a..b implies `other`, which has the same topic. */
export function implies(a: number, b: number, other: Claim): boolean {
  return kindOf(other.topic) === AT_MOST ? a <= other.a && b >= other.b : a >= other.a && b <= other.b;
}

/** The weakest claim that implies two claims on one topic. */
export function conjoin(one: Claim, { topic, a, b }: Claim): Claim {
  if (kindOf(topic) === AT_MOST) return { topic, a: Math.min(one.a, a), b: Math.max(one.b, b) };
  return { topic, a: Math.max(one.a, a), b: Math.min(one.b, b) };
}

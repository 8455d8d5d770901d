/** This checkout beside other builds, as whole processes that take turns on each question. */
import { type Attempt, attemptSolve, cellsOf, finished, requireAgreement } from "./harness/attempt.js";
import { type Build, geometricMean, runCfcolor, succeeded } from "./harness/measure.js";
import type { Context } from "./harness/suite.js";
import { type Question, questions } from "./questions.js";

export interface Comparison {
  readonly against?: string;
  readonly without?: readonly string[];
  readonly tune?: string;
  readonly only?: string;
  readonly seeds: number;
}

export function compareBuilds(
  { against, without = [], tune, only = "", seeds }: Comparison,
  context: Context,
): void {
  const others: [name: string, build: Build][] = without.map((name) => [
    `without ${name}`,
    { tuning: { off: [name] } },
  ]);
  if (against) others.push([against, { checkout: against }]);
  if (tune) others.push([tune, { tuning: JSON.parse(tune) }]);
  const bySuite = new Map<string, Attempt[][]>();
  console.log(["Question", "This checkout", ...others.map(([name]) => name)].join(" | "));
  for (const question of questions(context)) {
    const label = `${question.suite}: ${question.label}`;
    if (!new RegExp(only).test(label)) continue;
    const args = question.args();
    for (let seed = 1; seed <= seeds; seed++) {
      const attempts = [{}, ...others.map(([, build]) => build)].map((build) =>
        attempt(question, [...args, "--seed", String(seed)], build),
      );
      if (!question.isFront) requireAgreement(label, ...attempts);
      console.log([label, ...attempts.map((one) => cellsOf(one).join(", "))].join(" | "));
      bySuite.set(question.suite, [...(bySuite.get(question.suite) ?? []), attempts]);
    }
  }
  for (const [at, [name]] of others.entries()) {
    console.log(`\nThis checkout beside ${name}:`);
    for (const [suite, rows] of bySuite) {
      const pairs = rows.map((attempts) => [attempts[0], attempts[at + 1]]);
      const count = (holds: (ours: Attempt, theirs: Attempt) => boolean): number =>
        pairs.filter(([a, b]) => holds(a, b)).length;
      const ratio = geometricMean(pairs.map(([ours, theirs]) => ours.ms / theirs.ms)).toFixed(2);
      const proofs = `${count(finished)} proven against ${count((_, theirs) => finished(theirs))}`;
      const plans = `${count((a, b) => a.value < b.value)} plans better and ${count((a, b) => a.value > b.value)} worse`;
      console.log(`  ${suite}: ${ratio} times the time, ${proofs} of ${pairs.length}, ${plans}`);
    }
  }
}

/** The value of a front is the sum of the active vertices at its two ends. */
function attempt({ seconds, isFront }: Question, args: readonly string[], build: Build): Attempt {
  if (!isFront) return attemptSolve(args, seconds, build);
  const { ms, stdout } = succeeded(
    runCfcolor(["tradeoff", ...args, "--json", "--time-limit", String(seconds)], build),
  );
  const front: { active: number; activeLowerBound: number }[] = JSON.parse(stdout).front;
  const [first, last] = [front[0], front[front.length - 1]];
  const gaps = front.reduce((sum, { active, activeLowerBound }) => sum + active - activeLowerBound, 0);
  return { ms, value: first.active + last.active, lowerBound: first.active + last.active - gaps };
}

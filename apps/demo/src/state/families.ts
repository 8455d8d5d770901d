/** The paper's families of instances. */
import type { IntervalHypergraph, Problem } from "@cf/core";
import { complete, ladder, tight } from "@cf/instances";
import { intervalProblem } from "@cf/solve";

export type FamilyName = "tight" | "ladder" | "complete";

export interface Family {
  readonly letter: string;
  readonly parameter: string;
  readonly least: number;
  readonly most: number;
  readonly build: (size: number) => IntervalHypergraph;
  readonly about: string;
}

export interface Member {
  readonly name: FamilyName;
  readonly size: number;
}

export const FAMILIES: Record<FamilyName, Family> = {
  tight: {
    letter: "I",
    parameter: "k",
    least: 2,
    most: 8,
    build: tight,
    about: "Built to mislead Algorithm 1: it uses k colors where ⌈k/2⌉ suffice.",
  },
  ladder: {
    letter: "L",
    parameter: "k",
    least: 1,
    most: 8,
    build: ladder,
    about: "What one round of Algorithm 1 leaves of the next larger I.",
  },
  complete: {
    letter: "H",
    parameter: "n",
    least: 1,
    most: 16,
    build: complete,
    about: "Every interval on n points. It needs ⌊log₂ n⌋ + 1 colors.",
  },
};

export function familyMember(member: Member): { title: string; problem: Problem; member: Member } {
  const { letter, build } = FAMILIES[member.name];
  const subscript = String(member.size).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  return {
    title: `${letter}${subscript} from the paper`,
    problem: intervalProblem(build(member.size)),
    member,
  };
}

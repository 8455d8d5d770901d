/** Results as users store them: plain JSON, in the user's own ids. */
import type { Certificate, DisjointCertificate } from "./certificate.js";
import type { Problem } from "./problem.js";
import type { Name, ProblemOptions } from "./problem-base.js";
import type { CostCertificate } from "./rup-certificate.js";
import type { PlanningOptions } from "./terms.js";

/** A name, a row or a position; `[group, position]` on a table with groups. */
export type VertexId = Name | readonly [string, Name];

/** A spot in the plane with the stations that it hears, or the center of a disk with those that it holds. */
export interface Spot {
  readonly at: readonly [number, number];
  readonly stations: readonly number[];
  readonly radius?: number;
  /** The stations that only disturb there. */
  readonly rivals?: readonly number[];
}

/** A position or data row from 1, a name from the file, or a spot. */
export type EdgeId = Name | Spot;

/** `optimal` says that a lower bound matches. */
export type Status = "optimal" | "feasible";

/** The active vertices with their colors. */
export type PlanColors = readonly (readonly [VertexId, number])[];

/** Which problem a result belongs to. */
export interface ProblemStamp {
  readonly kind: Problem["kind"];
  readonly options: ProblemOptions &
    PlanningOptions & {
      /** The problem was read with a file of points. */
      readonly points?: boolean;
      /** The problem was read with a file of clients. */
      readonly clients?: boolean;
      /** The problem was read with a table of stations. */
      readonly stations?: boolean;
      /** How today's channels and very small weights were read. Results without it keep their earlier reading. */
      readonly termsEdition?: "2";
    };
  readonly digest: string;
}

/** What a result holds with or without a coloring. */
export interface ResultBase {
  readonly format: "cf-result/1" | "cf-result/2";
  readonly problem: ProblemStamp;
  /** Color c is the c-th of these. */
  readonly channels?: readonly string[];
  /** No number of colors will do. */
  readonly impossible?: true;
  readonly lowerBound: number;
  /** Edges that no vertex can serve. They are left out. */
  readonly unserved: readonly EdgeId[];
  /** Edges that need `lowerBound` colors by themselves. */
  readonly core: readonly EdgeId[];
  readonly certificate?: Certificate;
  /** The colors that the paper's hitting-set algorithm uses. */
  readonly hittingColors?: number;
  /** The most stations that reach one spot or client. */
  readonly deepestOverlap?: number;
  /** Why the run ended before its question was settled. */
  readonly stopped?: "time" | "abort" | "memory";
}

/** What a plan can minimize besides its colors. */
export type Goal = "failing" | "changes" | "cost" | "off";

/** How far a goal was met. */
export interface GoalValue {
  readonly value: number;
  readonly lowerBound: number;
  readonly status: Status;
}

/** Proves bounds of the goals for the plans on these channels. */
export interface ChannelChoice {
  readonly channels: readonly string[];
  readonly costCertificate?: CostCertificate<EdgeId>;
}

/** A verified coloring and a lower bound. */
export interface Result extends ResultBase {
  readonly status: Status;
  readonly colors: number;
  readonly active: number;
  readonly coloring: PlanColors;
  /** The colors allowed, where they were limited. */
  readonly k?: number;
  /** No coloring within the colors allowed has fewer active vertices. */
  readonly activeLowerBound?: number;
  readonly activeStatus?: Status;
  /** Present where `activeLowerBound` can be replayed. */
  readonly activeCertificate?: DisjointCertificate<EdgeId>;
  /** The edges that the coloring does not serve, where that was allowed. */
  readonly failing?: readonly EdgeId[];
  readonly goals?: Readonly<Partial<Record<Goal, GoalValue>>>;
  /** Proves bounds of the goals, and then of the active vertices, as far as it can. */
  readonly costCertificate?: CostCertificate<EdgeId>;
  /** The same for other choices among today's channels, where the plan could not use them all. */
  readonly otherChannels?: readonly ChannelChoice[];
}

/** Whether k colors suffice. Only a yes has a coloring. Where no k was asked about, it is the last one tried. */
export type Decision =
  | (Result & { readonly k: number; readonly answer: "yes" })
  | (ResultBase & { readonly k: number; readonly answer: "no" | "unknown" });

/** The fewest active vertices for each number of colors, by rising colors, without dominated entries. */
export interface Tradeoff {
  readonly format: "cf-tradeoff/1" | "cf-tradeoff/2";
  readonly front: readonly Result[];
}

/** Anything that can be checked against a problem. */
export type Plan =
  | Result
  | Decision
  | Tradeoff
  | { readonly format?: undefined; readonly coloring: PlanColors; readonly channels?: readonly string[] };

export function isTradeoff(plan: Plan): plan is Tradeoff {
  return plan.format === "cf-tradeoff/1" || plan.format === "cf-tradeoff/2";
}

/** The vertex, and its color, that serves an edge. Both are absent for an unserved edge. */
export interface Assignment {
  readonly edge: EdgeId;
  readonly vertex?: VertexId;
  readonly color?: number;
}

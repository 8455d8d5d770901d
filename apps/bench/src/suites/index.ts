import type { Suite } from "../harness/suite.js";
import { exactIntervals } from "./exact-intervals.js";
import { campus, walks } from "./failing-spots.js";
import { goals } from "./goals.js";
import { grid } from "./grid.js";
import { hitting } from "./hitting.js";
import { hypergraphs } from "./hypergraphs.js";
import { interference } from "./interference.js";
import { reading } from "./reading.js";
import { smallQuestions } from "./small-questions.js";
import { stations } from "./stations.js";
import { tradeoff } from "./tradeoff.js";

export const SUITES: readonly Suite[] = [
  interference,
  goals,
  walks,
  campus,
  stations,
  grid,
  hypergraphs,
  smallQuestions,
  hitting,
  exactIntervals,
  tradeoff,
  reading,
];

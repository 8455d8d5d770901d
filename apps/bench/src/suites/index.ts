import type { Suite } from "../suite.js";
import { exactIntervals } from "./exact-intervals.js";
import { hitting } from "./hitting.js";
import { hypergraphs } from "./hypergraphs.js";
import { reading } from "./reading.js";
import { stations } from "./stations.js";
import { tradeoff } from "./tradeoff.js";

export const SUITES: readonly Suite[] = [hitting, exactIntervals, hypergraphs, stations, tradeoff, reading];

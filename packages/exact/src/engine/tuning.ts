/**
 * Every tuning constant of the solver. Work is counted in steps of an inner loop, of about 10 ns each, and the size of
 * a formula in incidences times colors. No value here can make an answer wrong.
 */
import { InputError } from "@cf/core";

export const TUNING = {
  /** The names of the subsolvers that are switched off. */
  off: [] as string[],

  timeSlice: 125_000, // Short enough to stop on time, and long enough that switching costs nothing.
  stepWork: 500_000, // A long loop yields this often.
  overtimeMs: 250, // After the time limit, a plan is still worth making minimal and a bound worth proving.
  workBeforeWorker: 15_000_000, // A worker takes a while to load, so an easy question is settled without one.
  incidencesForWorker: 300_000, // From this size on no question is easy, and the worker starts at once.
  finishingIntervals: 4, // Switching off and checking take this many runs of Algorithm 1; the search stops that early.
  finishingSets: 1, // The same for other hypergraphs, where Algorithm 1 is slower.
  colorTimeBeforeGoals: 0.5, // The share of the time limit for the fewest colors, where goals follow.
  colorTimeBeforeLean: 0.9, // The same, where only a short search for fewer active vertices follows.
  leanWork: 60_000_000, // That short search. It finds the optimum of the sample surveys.
  workAfterProof: 0.05, // Where there are goals, that search gets only this share of the work that proving them took.
  longestFront: 32, // A front is searched up to this many colors past the fewest.

  lowerBoundLead: 2_000_000, // The lower-bound search settles an easy question alone, before other code has warmed up.
  lowerBoundHandicap: 8, // Where LNS applies, its plan mostly comes first and should not wait for a tie to be broken.
  workWithoutHandicap: 20_000_000, // That handicap starts after this work, so that a small question does not wait on a tie.
  skipFromColors: 7, // Each number of colors costs a pass over the input, so from here on some are skipped.
  skipFactor: 0.7, // The share of the colors that is tried when skipping.
  quickSearchWork: 2_000_000, // Tabu search finds a plan with a spare color within this work.
  afterthoughtWork: 50_000_000, // For asking whether more colors could help, and for a search that nothing can prove.
  firstColorsForAnyPlan: 12, // Most problems that have a plan at all have one with this many colors.

  tabuTenure: 4, // A recolored vertex may not change again for this many steps, and up to as many more.
  tabuSample: 3, // Unserved edges that a step looks at. More would cost more than they gain.
  tabuSavingSample: 50, // Vertices that are compared to find a cheaper color.
  tabuNoise: 0.001, // The share of random steps, which break cycles that the tenure does not.
  weightDecayAfter: 100, // Edge weights are halved at this average growth, so that old conflicts fade.
  heaviestEdge: 200, // An edge starts at most this many times as heavy as the lightest, or weights would overflow.
  mostTabuColors: 255, // A step takes time in proportion to the colors, and with so many a first plan is easy.
  mostCounters: 150_000_000, // The tables of tabu search stay within 600 MB.
  freshStartIncidences: 100_000, // Small inputs often yield sooner to an empty start. In large ones it blurs the hard spots.

  firstSweeps: 100, // A first annealing of the whole. Reheating gains more than a slower one would.
  firstAnnealingWork: 25_000_000, // It has fewer sweeps where it would take more than this, so that a plan comes within a second or two.
  sweepGrowth: 6, // Each later one is this much slower. The gain grows only with the logarithm of the time.
  firstTemperature: 0.9, // Above this temperature, no order forms that would last.
  lastTemperature: 0.14, // Below it, only ties still move.
  skipsPerLead: 0.15, // A vertex skips this many visits for each T by which its color leads. That saves a third of the work.
  smallestRegion: 4, // Small regions gain soonest.
  largestRegion: 12, // Larger ones can move vertices that hold each other in place.
  regionTemperature: 1.2, // Melts a region but for its most tightly held vertices.
  regionSweeps: 0.25, // For each of its vertices. Many quick tries beat few slow ones.
  regionSlack: 0.8, // How much worse a region may come out at the start of a round, in units of T.
  weightStep: 0.1, // What a failing edge gains with each region around it, where none may fail.
  firstRoundPasses: 12, // The work of a round, in passes over the incidences. Setting one up takes about five.
  mostRoundPasses: 160, // Rounds grow up to this, and then the halves are drawn anew often enough.
  mostRoundWork: 150_000_000, // A longer round would lose too much when the run is stopped.
  leastGain: 0.000_02, // Reheating ends once a pass gains a smaller share of what fails, since a slower annealing gains more.
  annealingFrom: 100_000, // Below this size of formula, tabu search and LNS find as good plans, and core-guided search needs the time.
  annealingShare: 32, // Where no bound is within reach, annealing finds nearly every plan.

  satTimeSlice: 4_000_000, // Each slice costs CaDiCaL a restart, so they are longer than others.
  loadingWork: 250, // What building and loading a formula takes, for each unit of its size.
  smallFormula: 60_000, // Below this size a formula is cheap enough to load whole and to favor.
  largestFormula: 1_200_000, // Keeps CaDiCaL under 1 GB.
  smallSolverLiterals: 30_000, // Up to here, the small solver decides sooner than CaDiCaL's WebAssembly loads.
  smallSolverConflicts: 200, // It has no restarts or deletion, so it gives up early.
  symmetryBreakingVertices: 40, // The clauses grow with the square of this, and later vertices prune little.
  mostLemmas: 400_000, // A longer proof would not fit in a certificate.
  mostLemmaLiterals: 20_000_000, // Nor would one with more literals.
  mostProofNumbers: 12_000_000, // At three or four digits each, this keeps a certificate below 50 MB.
  shortLemma: 8, // The solver forgets most lemmas and does not say which. Trimming tries short ones first.
  recentLemmas: 1000, // It also tries this many recent ones first.
  checkedPerMs: 10_000, // A cautious guess at the checker's speed in digits and literals. It cannot be interrupted.
  shrinkingWork: 10_000_000, // For shrinking a core, on top of a quarter of what refuting it took.
  largestMinimalCore: 64, // Nobody reads a longer core edge by edge.
  firstRegion: 64, // Incidences of the first region around a hard spot. Many cores are that small.
  firstRegionWork: 1_000_000, // The first effort for a region. It grows with each new start.
  firstPart: 10_000, // Incidences of the first part of a large input that is decided alone.
  largestPart: 500_000, // A larger part is no quicker than the whole.
  partWork: 400, // For each incidence of such a part.

  largestCostFormula: 400_000, // A larger formula takes too long for even one core.
  smallCostFormula: 30_000, // Up to this size, core-guided search is likely to settle a part.
  coreShrinkingConflicts: 100, // For one try at dropping an assumption from a core.
  smallestPart: 300, // Components are joined up to this many incidences, since a solver costs more than a tiny one.
  patience: 15_000_000, // A subsolver that has long found nothing gets an eighth of its share, but not before this work.
  lpDelay: 1_000_000, // HiGHS is not loaded for a question that takes less work.
  lpDelayWithProofs: 50_000_000, // Its bounds have no certificate, so where one is wanted they can wait.
  lpIncidences: 1_000_000, // Beyond this, a slice of the simplex blocks the thread for too long.
  lpIterations: 500, // One slice of the simplex.
  lpSliceSeconds: 0.1, // A slice is also cut by the clock, since iterations differ widely in cost.
  lpOverrunMs: 400, // A slice that took this long is the last, since the next would be later still.

  lnsWindow: 6, // Neighborhoods under way at once. It does not depend on the threads, so the result does not either.
  lnsWorkerLoad: 4, // The worker is kept this many jobs ahead, since its replies are read only now and then.
  firstNeighborhood: 90, // Vertices that are freed around an unserved edge. SAT solves that many in a moment.
  largestNeighborhood: 960, // Where this many do not help, a new start does better.
  neighborhoodGrowth: 1.45, // After a failure.
  innerVertices: 32, // Only their edges must become served, so a larger neighborhood has more room and no more to do.
  conflictsPerVertex: 100, // SAT gives up on a neighborhood after that.
  lnsLookahead: 20_000, // Edges that are looked at to find a neighborhood clear of those under way.
  lnsTries: 8, // Random centers that are tried for the same purpose.
  lnsSatWork: 12_000_000, // For the least cost of one neighborhood. Its size adapts to this.
  firstCostNeighborhood: 64, // Where the adapting starts if every edge must be served.
  smallestNeighborhood: 4, // Smaller ones hold no move that tabu search would miss.
  lnsTabuVertices: 40, // The size of a neighborhood for tabu search.
  lnsTabuWork: 100, // For each incidence of such a neighborhood.

  intervalTimeSlice: 10_000_000, // Most pieces of a line are settled within one.
  intervalBoundShare: 4, // A plan above the bound matters only if time runs out, so the bound gets most of the work.
  mirrorDelay: 20_000_000, // Most pieces are settled sooner, and need no second thread for their mirror image.
  sweepRetries: 10_000, // So many retries at one place cost about as much as a repair by search.
  sweepMemoryBits: 12, // The table of failed states stays in the cache.
  longestLookahead: 2048, // Where the sweep gets stuck again and again, repairs look up to so many cells ahead.
  fewestColorsToSplit: 5, // With fewer, a split is seldom possible and search is quick.
  splitWorkPerCell: 3000, // A split that meets no hard part is done within its first time slice.
  fewestSearchedColors: 3, // Blocks with this few colors are always searched whole.
  mostSearchedColors: 6, // Each color doubles the cost of a cell, and gains half as much length as the one before.
  blockWorkPerCell: 30_000, // The search of a block gives up after this.
  paceReserve: 1.02, // The pace is this much faster than needed, to make up for a hard end.
  blockLag: 0.1, // A block that is this share of its length behind the pace is searched whole.
  hopelessLag: 0.05, // A split that is this share of the line behind is given up.
  blockReach: 1.15, // A search tries to get this many times a block's length.
  blockMiddle: 0.47, // Where in a block its middle separator is expected at the earliest.
  centeredLevel: 6, // From this nesting level on, a witness pushed to the right leaves too much on its left.
  intervalCoreWork: 5_000_000, // For one try at dropping an interval from a core.
  sweepStates: 500_000, // Algorithm 2 then holds about 300 MB.
  widestBeam: 32_768, // Wider beams run out of memory before they gain.
  wideBeam: 32, // From this width on, a sweep of all colors costs more than placing a few of them anew.
  fewColors: 4, // At most this many colors are placed anew at a time.
  fewColorsBeam: 16, // With so few colors a narrow beam is nearly exact.
  mostMends: 32, // Beyond this many places where a hitting set fails, beam search is quicker.

  listingTime: 0.7, // Listing spots for more than this share of the time would leave too little for the rest.
  seedingTime: 0.2, // The share of the time for the first sample of spots. A part of it does nearly as well.
  mostSampleIncidences: 10_000_000, // A sample of spots that needs more would not be solved anyway.
  sampleWork: 20_000_000, // The first effort for the fewest active stations on a sample. It doubles with each answer.
  coverPlainPasses: 5, // After these, a cover also picks stations at random, or a convex rim would take many passes.
  stationsForFallback: 5000, // Fewer stations are listed in a moment, and need no plan to fall back on.
  fallbackPairsPerStation: 25, // With more overlaps, that plan would take as long as a good one.
  mostFallbackPairs: 25_000_000, // Their memory.
  mostListedPlaces: 24, // n places have about n³/6 disks, which are listed up to here.
  mostSampledPlaces: 150, // Up to here they are sampled.
  lastPlaces: 24, // The last rounds of peeling take only a place or two each, so search colors this many.
  lastPlacesWork: 300_000_000, // That search gains a color or two, and proves nothing of the whole.
};

/** Benchmarks override the table with a JSON object in `CFCOLOR_TUNING`. A worker thread inherits that variable. */
export function applyOverrides(): void {
  const json = (globalThis as { process?: { env?: Record<string, string> } }).process?.env?.CFCOLOR_TUNING;
  if (json && !/^\s*\{.*\}\s*$/s.test(json))
    throw new InputError("usage", "CFCOLOR_TUNING is not a JSON object");
  for (const [name, value] of Object.entries(JSON.parse(json || "{}"))) {
    if (typeof value !== typeof TUNING[name as keyof typeof TUNING])
      throw new InputError("usage", `CFCOLOR_TUNING has ${name}, which is no constant of that type`);
    Object.assign(TUNING, { [name]: value });
  }
}

import type { SolveOptions } from "@cf/solve";

/** The lines of `--stats`, the longest time first. */
export function statsTable(stats: NonNullable<SolveOptions["stats"]>): string[] {
  const rows = [
    ["Subsolver", "Work", "Time (ms)", "Solutions", "Bounds"],
    ...stats
      .toSorted((a, b) => b.ms - a.ms)
      .map(({ subsolver, work, ms, solutions, bounds }) => [
        subsolver,
        ...[work, ms, solutions, bounds].map((figure) => Math.round(figure).toLocaleString("en-US")),
      ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row.map((cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]))).join("  "),
  );
}

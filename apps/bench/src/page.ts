/** The benchmarks page, as Markdown. */
import type { Report, Suite, Table } from "./harness/suite.js";

export interface Measured extends Report {
  readonly machine: string;
  /** As it was when the figures were taken. */
  readonly method: string;
}

export type Section = Measured & Pick<Suite, "name" | "title">;

export function writePage(sections: readonly Section[]): string {
  const machines = [...new Set(sections.map(({ machine }) => machine))];
  return `# Benchmarks

\`npm run bench\` measures everything on this page and rewrites it; \`npm run bench -- NAME\` does so for one suite, and
\`--quick\` tries small sizes without writing. It needs GNU \`time\`, \`cryptominisat5\` and \`bedtools\` on the path. Rows for public
sample files need those files in the folder that \`CFCOLOR_SAMPLES\` names; they are not part of the repository.

CaDiCaL is the program that \`CFCOLOR_CADICAL\` names, or else \`cadical\`. OR-Tools' CP-SAT runs in the Python that \`CFCOLOR_PYTHON\`
names, or else in \`python3\`. If one of the two is not installed it is skipped, and its suites say so. conda-forge has both:
\`micromamba create -p FOLDER --override-channels -c conda-forge ortools-python "cadical>=3"\`.

Instances are seeded, and each peer runs on the same machine in the same run. A time is the median of its runs, with
their range in parentheses where there were several. "3 to 5" is a lower bound and the best plan, where time ran out. Ratios of
times are geometric means with their range, above 1 where cfcolor is faster; a side that does not finish counts with its limit.

Measured on: ${machines.join("; and ")}.

![Time of cfcolor beside its peers, on a logarithmic scale](images/benchmarks.svg)

${sections.map(writeSection).join("\n")}`;
}

export function writeSection({ name, title, method, figures, tables }: Section): string {
  const summary = figures.map((figure) => `- ${figure}`).join("\n");
  const details = tables.map((table) => `### ${table.title}\n\n${writeRows(table)}`);
  return `## ${title}\n\nSuite \`${name}\`. ${method.trim()}\n\n${[summary, ...details].filter(Boolean).join("\n\n")}\n`;
}

function writeRows({ columns, rows }: Table): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [columns, columns.map(() => "---"), ...rows].map(line).join("\n");
}

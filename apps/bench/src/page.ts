/** The benchmarks page, as Markdown. */
import type { Report, Suite, Table } from "./suite.js";

export interface Measured extends Report {
  readonly machine: string;
}

export type Section = Measured & Pick<Suite, "name" | "title" | "method">;

export function writePage(sections: readonly Section[]): string {
  const machines = [...new Set(sections.map(({ machine }) => machine))];
  const missed = sections.flatMap(({ title, targets }) =>
    targets.filter(({ met }) => !met).map(({ goal, measured }) => `- ${title}. ${goal}: ${measured}.`),
  );
  return `# Benchmarks

\`npm run bench\` measures everything on this page and rewrites it; \`npm run bench -- NAME\` does so for one suite, and
\`--quick\` tries small sizes without writing. It needs GNU \`time\`, \`cadical\` and \`bedtools\` on the path. Rows for public
sample files need those files in the folder that \`CFCOLOR_SAMPLES\` names; they are not part of the repository.

Instances are seeded, and each peer runs on the same machine in the same run. A time is the median of its runs, with
their range in parentheses where there were several.

Measured on: ${machines.join("; and ")}.

![Time of cfcolor beside its peers, on a logarithmic scale](images/benchmarks.svg)

## Missed targets

${missed.join("\n") || "None."}

${sections.map(writeSection).join("\n")}`;
}

export function writeSection({ name, title, method, targets, tables }: Section): string {
  const rows = targets.map(({ goal, measured, met }) => [goal, measured, met ? "met" : "**missed**"]);
  const verdicts = writeRows({ columns: ["Target", "Measured", "Verdict"], rows });
  const details = tables.map((table) => `### ${table.title}\n\n${writeRows(table)}`);
  return `## ${title}\n\nSuite \`${name}\`. ${method.trim()}\n\n${[verdicts, ...details].join("\n\n")}\n`;
}

function writeRows({ columns, rows }: Omit<Table, "title">): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [columns, columns.map(() => "---"), ...rows].map(line).join("\n");
}

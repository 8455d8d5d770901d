/** VCF: each record covers the bases of REF from POS on, or reaches as far as END, SVLEN or LEN says. Time O(bytes). */
import type { IntervalProblem, ProblemOptions } from "@cf/core";
import { readsAsBefore, withChanges } from "../base/editions.js";
import { quote } from "../base/wording.js";
import type { TextFile } from "../bytes/text-file.js";
import { type GenomeLine, readGenomeRows } from "./genome-rows.js";

const [POS, ID, REF, ALT, INFO, FORMAT] = [1, 2, 3, 4, 7, 8];
/** The symbolic alleles that span reference bases. An insertion has a length too, and spans none. */
const SPANNING = /^<(DEL|DUP|INV|CNV)\b/;
/** The allele of a reference block, in the standard's spelling and in GATK's. */
const UNSPECIFIED = /<(\*|NON_REF)>/;

export async function readVcf(file: TextFile, options: ProblemOptions): Promise<IntervalProblem> {
  const isEarlier = readsAsBefore(options);
  let hasLongerBlocks = false;
  const problem = await readGenomeRows(file, {
    least: 5,
    wanted: 9,
    expected: "CHROM, POS, ID, REF, ALT and more, between tabs",
    note: "Each record covers its reference bases from POS on, counted from 1, or those up to its END or LEN.",
    name: ({ fields }) => (fields[ID] === "." ? "" : fields[ID]),
    span(line) {
      const { fields } = line;
      const start = line.position(POS, "position");
      const reference = fields[REF].trim();
      if (!/^([a-z]+|[.*-])$/i.test(reference)) line.fail(`found ${quote(reference)} as REF, expected bases`);
      const stated = Math.max(
        start + reference.length - 1,
        statedEnd(fields[INFO] ?? "", fields[ALT], start),
      );
      const blockEnd = start + blockLength(line, isEarlier) - 1;
      hasLongerBlocks ||= blockEnd > stated;
      const end = isEarlier ? stated : Math.max(stated, blockEnd);
      if (!Number.isSafeInteger(end)) line.fail("found an end past the limit of 2^53 - 1");
      // Position 0 stands for the telomere, which has no base.
      return [fields[0], Math.max(1, start), end];
    },
  });
  return withChanges(problem, options, [
    hasLongerBlocks && "LEN is ignored; today a reference block covers that many bases.",
  ]);
}

/** Since VCF 4.5, each sample gives the length of its reference block as LEN. The record covers the longest. */
function blockLength(line: GenomeLine, isLenient: boolean): number {
  const { [ALT]: alleles, [FORMAT]: format = "" } = line.fields;
  const at =
    format.includes("LEN") && UNSPECIFIED.test(alleles) ? format.trim().split(":").indexOf("LEN") : -1;
  let longest = 0;
  for (const sample of at < 0 ? [] : line.allFields().slice(FORMAT + 1)) {
    const length = sample.split(":")[at]?.trim() || ".";
    if (/^\+?\d+$/.test(length)) longest = Math.max(longest, Number(length));
    else if (length !== "." && !isLenient)
      line.fail(`found ${quote(length)} as LEN, expected a number of bases`);
  }
  return longest;
}

function statedEnd(info: string, alleles: string, start: number): number {
  const field = (pattern: RegExp): string | undefined => pattern.exec(info)?.[1];
  // Callers give the other side of a translocation as END, on another chromosome.
  if (/(?:^|;)SVTYPE=(TRA|BND|CTX)\b/.test(info)) return 0;
  const end = field(/(?:^|;)END=(\d+)/);
  if (end !== undefined || !alleles.includes("<")) return Number(end ?? 0);
  const lengths = field(/(?:^|;)SVLEN=([^;]*)/)?.split(",") ?? [];
  return alleles
    .split(",")
    .reduce(
      (most, allele, at) =>
        Math.max(most, SPANNING.test(allele) ? start + Math.abs(Number(lengths[at]) || 0) : 0),
      0,
    );
}

/** Finds the senders of a survey in a list of stations: by name, or by the addresses that each row lists. */

import { quote } from "../base/wording.js";
import { matchesParts, readAddress } from "../tables/addresses.js";
import { unguardFormula } from "../tables/write-table.js";

export interface RosterRows {
  readonly names: readonly string[];
  /** Each row's cell of addresses. */
  readonly addresses?: readonly string[];
  readonly fail: (row: number, cause: string) => never;
}

interface Pattern {
  readonly row: number;
  readonly parts: readonly string[];
}

const PATTERN = /^[0-9a-f:._*-]*\*[0-9a-f:._*-]*$/;

/** One spelling for an address however it is written, and for a name in any case. */
const loose = (name: string): string => readAddress(name)?.replaceAll(":", "") ?? name.toLowerCase();

export class Roster {
  readonly names: readonly string[];
  readonly listsAddresses: boolean;
  private readonly fail: RosterRows["fail"];
  private readonly exact = new Map<string, number>();
  /** -1 where two names differ only in case. */
  private readonly similar = new Map<string, number>();
  private readonly listed = new Map<string, number>();
  /** By the text before the first `*` and after the last, so that an address meets only the few that can match. */
  private readonly patterns = new Map<string, Pattern[]>();
  private readonly endLengths = new Map<string, readonly [number, number]>();
  private readonly strangers: (readonly [number, string])[] = [];

  constructor({ names, addresses, fail }: RosterRows) {
    this.names = names;
    this.listsAddresses = addresses !== undefined;
    this.fail = fail;
    names.forEach((name, row) => {
      this.exact.set(name, row);
      const key = loose(unguardFormula(name));
      if (readAddress(name) && this.similar.has(key)) this.twice(name, this.similar.get(key) ?? 0, row);
      this.similar.set(key, this.similar.has(key) ? -1 : row);
    });
    addresses?.forEach((cell, row) => {
      for (const word of cell.toLowerCase().match(/[^\s,;|]+/g) ?? []) this.list(word, row);
    });
  }

  /** The row of a sender, or -1. */
  find(name: string): number {
    const key = loose(name);
    return this.listed.get(key) ?? this.exact.get(name) ?? this.similar.get(key) ?? this.match(name, key);
  }

  /** In a survey of addresses, a listed word that is none is a slip. Elsewhere it may be a sender's name. */
  requireAddresses(): void {
    const [row, word] = this.strangers[0] ?? [];
    if (word)
      this.fail(
        row,
        `found ${quote(word)}, expected addresses such as 02:00:5e:10:01:a0 or 02:00:5e:10:01:a*`,
      );
  }

  private list(word: string, row: number): void {
    if (!readAddress(word) && !PATTERN.test(word)) this.strangers.push([row, word]);
    if (!word.includes("*")) {
      const other = this.listed.get(loose(word)) ?? row;
      if (other !== row) this.twice(word, other, row);
      this.listed.set(loose(word), row);
      return;
    }
    const parts = (PATTERN.test(word) ? word.replace(/[:._-]/g, "") : word).split("*");
    const ends = [parts[0], parts[parts.length - 1]];
    if (!this.patterns.get(ends.join("*"))?.push({ row, parts }))
      this.patterns.set(ends.join("*"), [{ row, parts }]);
    this.endLengths.set(ends.map((end) => end.length).join(), [ends[0].length, ends[1].length]);
  }

  private match(name: string, key: string): number {
    let found = -1;
    for (const [head, tail] of this.endLengths.values()) {
      const candidates = this.patterns.get(`${key.slice(0, head)}*${key.slice(key.length - tail)}`) ?? [];
      for (const { row } of candidates.filter(({ parts }) => matchesParts(key, parts))) {
        if (found >= 0 && found !== row) this.twice(name, found, row);
        found = row;
      }
    }
    return found;
  }

  private twice(address: string, other: number, row: number): never {
    const both = `${quote(this.names[other])} and ${quote(this.names[row])}`;
    return this.fail(
      row,
      `found the address ${quote(address)} for both ${both}, expected it for one station`,
    );
  }
}

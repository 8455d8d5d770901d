/**
 * What `.hgr` files cannot say, in comments that other programs skip:
 * `c cfcolor vertex 3 "Anna"`, `c cfcolor edge 1 "a scene"` and `c cfcolor empty-edge`.
 */

import type { Name } from "@cf/core";
import { describe, quote } from "../base/wording.js";
import type { LineScanner } from "../bytes/line-scanner.js";
import { Numbering } from "../bytes/numbering.js";
import { EMPTY_EDGE } from "./write-hypergraph.js";

const NAME = /^. cfcolor (vertex|edge) (\d+) (.*)$/;

type Named = "vertex" | "edge";

export class NameComments {
  private readonly scanner: LineScanner;
  private readonly found: Record<Named, { index: number; name: Name; at: number }[]> = {
    vertex: [],
    edge: [],
  };

  constructor(scanner: LineScanner) {
    this.scanner = scanner;
  }

  /** Reads a comment line, and says whether it stands for an empty edge. */
  read(): boolean {
    const { file, at } = this.scanner;
    this.scanner.skipLine();
    if (file.preview(at + 1, at + 10) !== " cfcolor ") return false;
    const line = file.string(at, this.scanner.at).trim();
    const match = NAME.exec(line);
    if (match) {
      const name = parseName(match[3]) ?? file.fail(at, `found ${quote(match[3])}, expected a name in JSON`);
      this.found[match[1] as Named].push({ index: Number(match[2]), name, at });
    }
    return line.slice(2) === EMPTY_EDGE;
  }

  /** The names of all vertices or edges, if the comments give them. */
  names(what: Named, count: number): Name[] | undefined {
    const { file } = this.scanner;
    const given = this.found[what];
    if (given.length === 0) return undefined;
    if (given.length !== count) {
      file.fail(given[0].at, `found ${given.length} ${what} names in comments, expected ${count} or none`);
    }
    const names = new Numbering<Name>();
    given.forEach(({ index, name, at }, place) => {
      if (index !== place + 1)
        file.fail(at, `found the name of ${what} ${index}, expected ${what} ${place + 1}`);
      if (names.add(name) !== place)
        file.fail(at, `found the ${what} name ${describe(name)} twice, expected it once`);
    });
    return names.names;
  }
}

/** A name written as JSON. */
export function parseName(text: string): Name | undefined {
  if (!/^["\d-]/.test(text)) return undefined;
  try {
    const name: Name = JSON.parse(text);
    return typeof name === "string" || Number.isFinite(name) ? name : undefined;
  } catch {
    return undefined;
  }
}

/** Collects a graph whose vertices have names, from a list of vertices and a list of links in either order. */
import type { GraphProblem, InputErrorCode, Name, Place, Remark, Words } from "@cf/core";
import { InputError, LIMITS, requireWithinLimit } from "@cf/core";
import { describe } from "../base/wording.js";
import type { Integers } from "../bytes/column.js";
import { integers } from "../bytes/column.js";
import { Numbering, nameFromText } from "../bytes/numbering.js";
import type { TextFile } from "../bytes/text-file.js";
import { labelsOf, packLabels } from "../input/names.js";

export class NamedGraph {
  /** What people call the vertices, by their names. */
  readonly labels: Map<unknown, string> = new Map();
  private readonly file: TextFile;
  private readonly listed = new Numbering<Name>();
  /** The ends of links, with where each is first named. */
  private readonly used = new Numbering<Name>();
  private readonly usedAt: Integers = integers();
  private readonly from: Integers = integers();
  private readonly to: Integers = integers();
  private readonly placeOf: (at: number) => Place;

  /** `placeOf` turns what the methods get as `at` into a place. */
  constructor(file: TextFile, placeOf: (at: number) => Place) {
    this.file = file;
    this.placeOf = placeOf;
  }

  get vertexCount(): number {
    return this.listed.names.length;
  }

  get linkCount(): number {
    return this.from.length;
  }

  addVertex(name: Name, at: number): void {
    const before = this.vertexCount;
    if (this.listed.add(name) < before)
      this.fail(at, `found the node ${describe(name)} twice, expected it once`);
    if (before >= LIMITS.vertices) requireWithinLimit("vertices", before + 1, this.placeOf(at));
  }

  addLink(from: Name, to: Name, at: number): void {
    if (this.linkCount >= LIMITS.incidences)
      requireWithinLimit("incidences", this.linkCount + 1, this.placeOf(at));
    this.from.push(this.end(from, at));
    this.to.push(this.end(to, at));
  }

  /** Whether all ends of links are whole numbers below `size`, and so may be places in a list. */
  linksCountUpTo(size: number): boolean {
    return this.used.names.every(
      (name) => typeof name === "number" && Number.isInteger(name) && name >= 0 && name < size,
    );
  }

  linksAreListed(): boolean {
    return this.used.names.every((name) => this.vertexOf(name) !== undefined);
  }

  /** `find` gives the vertex at the end of a link. Without a list of vertices, the ends are the vertices. */
  async finish(remarks: readonly Remark[], find?: (name: Name) => number | undefined): Promise<GraphProblem> {
    const { listed, used } = this;
    const isListed = this.vertexCount > 0;
    const vertices = integers(used.names.length);
    await this.file.pace.forEach(used.names, (name) => {
      const vertex = !isListed ? listed.add(name) : (find?.(name) ?? this.vertexOf(name));
      vertices.push(
        vertex ??
          this.fail(
            this.usedAt.values[vertices.length],
            `found a link to ${describe(name)}, expected one of the nodes`,
          ),
      );
    });
    requireWithinLimit("vertices", this.vertexCount, { file: this.file.name });
    const [from, to] = [this.from.finish(), this.to.finish()];
    await this.file.pace.inRanges(from.length, (first, last) => {
      for (let at = first; at < last; at++)
        [from[at], to[at]] = [vertices.values[from[at]], vertices.values[to[at]]];
    });
    const labels = labelsOf(undefined, packLabels(listed.names, this.labels));
    return {
      kind: "graph",
      vertexCount: this.vertexCount,
      from,
      to,
      vertexNames: listed.names,
      ...labels,
      remarks,
    };
  }

  fail(at: number, cause: Words, code: InputErrorCode = "invalid"): never {
    throw new InputError(code, cause, this.placeOf(at));
  }

  /** JSON may list the node "7" and link to 7. */
  private vertexOf(name: Name): number | undefined {
    return (
      this.listed.find(name) ?? this.listed.find(typeof name === "number" ? String(name) : nameFromText(name))
    );
  }

  private end(name: Name, at: number): number {
    const end = this.used.add(name);
    if (end === this.usedAt.length) this.usedAt.push(at);
    return end;
  }
}

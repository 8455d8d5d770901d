import type { Coloring } from "@cf/core";
import type { Refutation } from "./analysis.js";
import type { Line } from "./line.js";
import { Search } from "./search.js";
import { colorWitnesses } from "./witness-coloring.js";

export function* colorPiece(line: Line, k: number): Generator<void, Coloring | Refutation> {
  const search = new Search(line, k);
  for (;;) {
    const answer = search.run(2000);
    const { after, before } = search.known;
    if (answer)
      return colorWitnesses(
        line,
        after.map((cut, e) => (search.agenda.active[e] && cut + 1 === before[e] ? cut : -1)),
      );
    if (answer === false && search.analysis) return search.analysis.toRefutation();
    yield;
  }
}

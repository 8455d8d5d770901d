import { Agenda } from "./agenda.js";
import { Analysis, type Derivation } from "./analysis.js";
import { Knowledge } from "./knowledge.js";
import { Lemmas } from "./lemmas.js";
import type { Line } from "./line.js";
import { ASSUMED, NONE } from "./trail.js";
import { tops } from "./tops.js";

export const X: any = { chrono: 1, frac: 0.5, reuse: 2, from: 5 };
export class Search {
  readonly known: Knowledge;
  readonly agenda: Agenda;
  readonly lemmas: Lemmas;
  readonly derivations: Derivation[] = [];
  decisions: number[] = [];
  marks: { cursor: number; activations: number }[] = [];
  activations: number[] = [];
  kept: Uint8Array;
  saved: Int32Array;
  order: Int32Array;
  cursor = 0;
  level: Uint8Array;
  asserted: number[][] = [];
  target = -1;
  noticed = 0;
  analysis: Analysis | undefined;
  stats = { steps: 0, decisions: 0, clashes: 0, size: 0, jump: 0, tops: 0, inf: 0 };
  constructor(line: Line, k: number) {
    this.known = new Knowledge(line, k);
    this.agenda = new Agenda(this.known);
    this.lemmas = new Lemmas(this.known);
    this.noticed = this.known.trail.length;
    const m = line.start.length;
    this.kept = new Uint8Array(m);
    this.saved = new Int32Array(m).fill(-1);
    const { innermost, level } = tops(line);
    this.level = level;
    for (const e of innermost) this.agenda.activate(e);
    this.stats.tops = innermost.length;
    const { start, end } = line;
    if (X.all) for (let e = m - 1; e >= 0; e--) if (!this.agenda.active[e]) this.agenda.activate(e);
    this.order = start.map((_, e) => e);
    if (X.order === "level") this.order.sort((x, y) => level[y] - level[x] || x - y);
    if (X.order === "levelend") this.order.sort((x, y) => level[y] - level[x] || end[x] - end[y] || x - y);
    if (X.order === "end") this.order.sort((x, y) => end[x] - end[y] || x - y);
    if (X.order === "endin") this.order.sort((x, y) => end[x] - end[y] || y - x);
    if (X.order === "long") this.order.sort((x, y) => end[y] - start[y] - end[x] + start[x] || x - y);
  }

  run(steps: number): boolean | undefined {
    const { known, agenda, lemmas } = this;
    for (; steps > 0; steps--) {
      this.stats.steps++;
      if (known.clashing) {
        if (!this.learn()) return false;
      } else if (this.noticed < known.trail.length) {
        agenda.notice(this.noticed);
        lemmas.notice(this.noticed++);
      } else if (!agenda.reviseNext()) {
        if (this.cursor === this.order.length) return true;
        this.decide();
      }
    }
    return undefined;
  }

  decide(): void {
    const { known, agenda } = this;
    const e = this.order[this.cursor];
    if (agenda.serverOf(e) !== NONE) {
      this.cursor++;
      return;
    }
    if (!agenda.active[e]) {
      agenda.activate(e);
      this.activations.push(e);
      return;
    }
    this.stats.decisions++;
    this.marks.push({ cursor: this.cursor, activations: this.activations.length });
    this.decisions.push(known.trail.length);
    const u = known.after[e],
      v = known.before[e];
    const again = this.target === e;
    this.target = e;
    let w = X.left ? u : v - 1;
    if (X.frac && this.level[e] >= (X.from ?? 0)) w = u + Math.floor((v - u) * X.frac);
    if (X.reuse) {
      const s = (agenda as any).bestIn(e, X.reuse);
      if (s >= 0) w = s;
    }
    if ((again || X.save) && this.saved[e] >= u && this.saved[e] < v) w = this.saved[e];
    this.saved[e] = w;
    if (w > u) known.addAfter(e, w);
    else known.addBefore(e, w + 1);
    known.trail.because(ASSUMED, e);
  }

  learn(): boolean {
    const { known, agenda, decisions } = this;
    this.stats.clashes++;
    this.target = -1;
    this.analysis = new Analysis(known, this.derivations);
    const derivation = this.analysis.toLemma(decisions);
    if (!derivation) return false;
    this.derivations.push(derivation);
    const { assumptions, inferences } = derivation;
    this.stats.size += assumptions.length;
    this.stats.inf += inferences.length;
    for (const { byLemma, source } of inferences) if (!byLemma) this.kept[source] = 1;
    const second = assumptions[1]?.[0] ?? NONE;
    let depth = decisions.length - 1;
    while (depth > 0 && decisions[depth - 1] > second) depth--;
    if (X.chrono) {
      let top = decisions.length - 1;
      while (decisions[top] > assumptions[0][0]) top--;
      if (top - depth >= X.chrono) depth = top;
    }
    this.stats.jump += decisions.length - depth;
    while (known.trail.length > decisions[depth]) known.undo();
    this.noticed = known.trail.length;
    agenda.clear();
    this.cursor = this.marks[depth].cursor;
    const undone = this.activations.splice(this.marks[depth].activations);
    for (const e of undone.toReversed()) agenda.deactivate(e);
    for (const e of undone)
      if (this.kept[e] || X.keep) {
        agenda.activate(e);
        this.activations.push(e);
      }
    decisions.length = this.marks.length = depth;
    const len = known.trail.length;
    const redo = [];
    while (this.asserted.length && this.asserted.at(-1)![0] > depth) redo.push(this.asserted.pop()![1]);
    this.asserted.push([depth, this.lemmas.claims.length]);
    this.lemmas.learn(assumptions.map(([, claim]) => claim));
    for (const l of redo.reverse()) if (this.lemmas.reassert(l)) this.asserted.push([depth, l]);
    return true;
  }
}

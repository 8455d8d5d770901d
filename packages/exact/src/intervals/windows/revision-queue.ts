import { Bands, bandOf, firstList } from "./bands.js";
import { AFTER, AT_LEAST, kindOf, subjectOf } from "./claim.js";
import type { FactIndex } from "./fact-index.js";
import { EVERY_COUNT, mayUse, revise } from "./rules.js";
import { NONE } from "./trail.js";

/** The rules have not been applied to the interval yet. */
export const IDLE = 0;
export const ACTIVE = 1;
/** It lies in an active interval and holds that one's fixed witness, which serves it too. */
const SERVED = 2;

/** How far the queue's two logs had come. */
export interface QueueMark {
  readonly activated: number;
  readonly served: number;
}

/** The intervals that the rules are applied to, and a queue of those whose facts have changed. */
export class RevisionQueue {
  readonly status: Uint8Array;
  private readonly known: FactIndex;
  private readonly active: Bands;
  private readonly activated: number[] = [];
  private readonly served: number[] = [];
  /** For each interval, a bit for each count h that is to be revised. */
  private readonly pending: Int32Array;
  private readonly queue: Int32Array;
  private head = 0;
  private tail = 0;
  /** For each h, the length of the shortest window that ever held h colors. */
  private readonly shortest: Int32Array;

  constructor(known: FactIndex) {
    const { size, start } = known.line;
    this.known = known;
    this.active = new Bands(known.line);
    this.status = new Uint8Array(start.length);
    this.pending = new Int32Array(start.length);
    this.queue = new Int32Array(start.length + 1);
    this.shortest = new Int32Array(known.k + 1).fill(size + 1).fill(1, 0, 1);
  }

  activate(e: number): void {
    this.status[e] = ACTIVE;
    this.active.add(e);
    this.activated.push(e);
    this.schedule(e, EVERY_COUNT);
  }

  mark(): QueueMark {
    return { activated: this.activated.length, served: this.served.length };
  }

  /** Follows the facts back to a mark. Intervals stay active, and those that joined since must catch up. */
  rewind({ activated, served }: QueueMark): void {
    while (this.head !== this.tail) this.pending[this.dequeue()] = 0;
    for (const e of this.served.splice(served)) {
      this.status[e] = ACTIVE;
      this.active.add(e);
    }
    for (let i = activated; i < this.activated.length; i++) this.schedule(this.activated[i], EVERY_COUNT);
  }

  /** Queues the intervals for which a new fact can matter. */
  notice(fact: number): void {
    const { trail } = this.known;
    const topic = trail.topic[fact];
    const subject = subjectOf(topic);
    if (kindOf(topic) >= AFTER) {
      if (this.status[subject] !== ACTIVE) return;
      if (!trail.isByWitnessRule(fact)) this.schedule(subject, EVERY_COUNT);
      if (this.known.isFixed(subject)) this.serveInside(subject);
      return;
    }
    const stairs = this.known.stairsOf(topic);
    const a = trail.a[fact];
    const b = trail.b[fact];
    if (stairs.firstStartingFrom(a) !== fact) return;
    // The fact is news only between its neighbors in the staircase.
    const previous = stairs.lastStartingBy(a - 1);
    const next = stairs.firstStartingFrom(a + 1);
    if (kindOf(topic) === AT_LEAST) {
      this.shortest[subject] = Math.min(this.shortest[subject], b - a);
      this.wake(fact, a, b, trail.a[previous], trail.b[next]);
    } else {
      this.wake(fact, Math.min(b, trail.a[next]) - 1, Math.max(a, trail.b[previous]) + 1, a, b);
    }
  }

  /** Revises the next interval in the queue, if there is one. */
  reviseNext(): boolean {
    if (this.head === this.tail) return false;
    const e = this.dequeue();
    const counts = this.pending[e];
    this.pending[e] = 0;
    if (this.status[e] === ACTIVE) revise(this.known, e, counts);
    return true;
  }

  /** Whether e holds the fixed witness of an active interval that holds e, or is e. */
  isServed(e: number): boolean {
    if (this.status[e] === SERVED) return true;
    const { known } = this;
    const { heads, next } = this.active;
    const { start, end } = known.line;
    for (let band = bandOf(end[e] - start[e]); band < heads.length; band++) {
      for (let list = firstList(band, end[e]); list <= start[e] >> band; list++) {
        for (let outer = heads[band][list]; outer !== NONE; outer = next[outer]) {
          if (known.isFixed(outer) && this.serves(outer, e)) return true;
        }
      }
    }
    return false;
  }

  private serves(outer: number, e: number): boolean {
    const { start, end } = this.known.line;
    const witness = this.known.after[outer];
    return start[e] <= witness && witness < end[e] && start[outer] <= start[e] && end[e] <= end[outer];
  }

  /** Sets aside what a fixed witness serves, but for intervals whose own fixed witness others may rely on. */
  private serveInside(outer: number): void {
    const { known } = this;
    const { heads, next } = this.active;
    const witness = known.after[outer];
    for (let band = bandOf(known.line.end[outer] - known.line.start[outer]); band > 0; band--) {
      for (let list = firstList(band, witness); list <= witness >> band; list++) {
        for (let e = heads[band][list]; e !== NONE; e = next[e]) {
          if (e === outer || !this.serves(outer, e) || (known.isFixed(e) && known.after[e] !== witness))
            continue;
          this.status[e] = SERVED;
          this.active.delete(e);
          this.served.push(e);
        }
      }
    }
  }

  /** Queues the intervals that start by cut a and reach cut b, if their witness may lie in `low..high`. */
  private wake(fact: number, a: number, b: number, low: number, high: number): void {
    const { line, trail, after, before } = this.known;
    const h = subjectOf(trail.topic[fact]);
    const { start, end } = line;
    const { heads, next } = this.active;
    for (let band = bandOf(Math.max(b - a, this.shortest[h])); band < heads.length; band++) {
      for (let list = firstList(band, b); list <= a >> band; list++) {
        for (let e = heads[band][list]; e !== NONE; e = next[e]) {
          if (after[e] >= high || before[e] <= low || start[e] > a || end[e] < b) continue;
          if (mayUse(this.known, e, fact)) this.schedule(e, 1 << h);
        }
      }
    }
  }

  private schedule(e: number, counts: number): void {
    if (this.pending[e] === 0) {
      this.queue[this.tail] = e;
      this.tail = this.tail + 1 === this.queue.length ? 0 : this.tail + 1;
    }
    this.pending[e] |= counts;
  }

  private dequeue(): number {
    const e = this.queue[this.head];
    this.head = this.head + 1 === this.queue.length ? 0 : this.head + 1;
    return e;
  }
}

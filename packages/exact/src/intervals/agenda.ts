import { AT_LEAST, AT_MOST, kindOf, subjectOf } from "./claim.js";
import type { Knowledge } from "./knowledge.js";
import { revise } from "./rules.js";
import { NONE } from "./trail.js";

const EVERY_COUNT = 0x3fffffff;
/** Lengths within a factor of 2^2 share a band. */
const BAND_BITS = 2;

/**
 * The intervals that take part in propagation, and a queue of those whose facts have changed. Intervals of
 * like length share a band, which is cut into buckets as long as they are, so a fact finds its intervals
 * in a few buckets of each band.
 */
export class Agenda {
  private readonly known: Knowledge;
  private readonly bands: Int32Array[] = [];
  private readonly nextInBucket: Int32Array;
  readonly active: Uint8Array;
  /** For each interval, a bit for each count h that is to be revised. */
  private readonly pending: Int32Array;
  private readonly queue: Int32Array;
  private head = 0;
  private tail = 0;
  /** For each h, the length of the shortest window that ever held h colors. */
  private readonly shortest: Int32Array;

  constructor(known: Knowledge) {
    const { size, start, end } = known.line;
    this.known = known;
    const longest = start.reduce((most, from, e) => Math.max(most, end[e] - from), 1);
    for (let band = 0; band <= bandOf(longest); band++) {
      this.bands.push(new Int32Array((size >> shiftOf(band)) + 1).fill(NONE));
    }
    this.nextInBucket = new Int32Array(start.length);
    this.active = new Uint8Array(start.length);
    this.pending = new Int32Array(start.length);
    this.queue = new Int32Array(start.length + 1);
    this.shortest = new Int32Array(known.k + 1).fill(size + 1).fill(1, 0, 1);
  }

  activate(e: number): void {
    const { start, end } = this.known.line;
    const band = bandOf(end[e] - start[e]);
    const bucket = start[e] >> shiftOf(band);
    this.nextInBucket[e] = this.bands[band][bucket];
    this.bands[band][bucket] = e;
    this.active[e] = 1;
    this.schedule(e, EVERY_COUNT);
  }

  /** Takes back the latest activation that still stands, which must be that of e. */
  deactivate(e: number): void {
    const { start, end } = this.known.line;
    const band = bandOf(end[e] - start[e]);
    this.bands[band][start[e] >> shiftOf(band)] = this.nextInBucket[e];
    this.active[e] = 0;
  }

  /** Queues the intervals for which a new fact can matter. */
  notice(fact: number): void {
    const { trail } = this.known;
    const topic = trail.topic[fact];
    const h = subjectOf(topic);
    if (kindOf(topic) !== AT_LEAST && kindOf(topic) !== AT_MOST) {
      if (this.active[h]) this.schedule(h, EVERY_COUNT);
      return;
    }
    const stairs = this.known.stairsOf(topic);
    const a = trail.a[fact];
    const b = trail.b[fact];
    if (stairs.firstStartingFrom(a) !== fact) return;
    const previous = stairs.lastStartingBy(a - 1);
    const next = stairs.firstStartingFrom(a + 1);
    if (kindOf(topic) === AT_LEAST) {
      this.shortest[h] = Math.min(this.shortest[h], b - a);
      this.wake(h, a, b, trail.b[next], trail.a[previous]);
    } else {
      this.wake(h, Math.min(b, trail.a[next]) - 1, Math.max(a, trail.b[previous]) + 1, b, a);
    }
  }

  /** Revises the next interval in the queue, if there is one. */
  reviseNext(): boolean {
    if (this.head === this.tail) return false;
    const e = this.queue[this.head];
    const counts = this.pending[e];
    this.head = this.head + 1 === this.queue.length ? 0 : this.head + 1;
    this.pending[e] = 0;
    revise(this.known, e, counts);
    return true;
  }

  clear(): void {
    for (; this.head !== this.tail; this.head = (this.head + 1) % this.queue.length) {
      this.pending[this.queue[this.head]] = 0;
    }
  }

  /** An active interval that holds e and whose witness is fixed inside e, which serves e as well. Or NONE. */
  serverOf(e: number): number {
    const { line, after, before } = this.known;
    const a = line.start[e];
    const b = line.end[e];
    for (let band = bandOf(b - a); band < this.bands.length; band++) {
      const shift = shiftOf(band);
      for (let bucket = a >> shift; bucket >= Math.max(0, (b >> shift) - 1); bucket--) {
        for (let s = this.bands[band][bucket]; s !== NONE; s = this.nextInBucket[s]) {
          const fixedInside = after[s] + 1 === before[s] && after[s] >= a && after[s] < b;
          if (fixedInside && line.start[s] <= a && line.end[s] >= b) return s;
        }
      }
    }
    return NONE;
  }

  bestIn(e: number, mode: number): number {
    const { line, after, before } = this.known;
    const a = line.start[e],
      b = line.end[e],
      u = after[e],
      v = before[e];
    let best = -1,
      score = -1e9;
    for (let band = Math.max(0, bandOf(b - a) - 1); band < this.bands.length; band++) {
      const shift = shiftOf(band);
      for (let bucket = (v - 1) >> shift; bucket >= Math.max(0, (u >> shift) - 1); bucket--) {
        for (let s = this.bands[band][bucket]; s !== NONE; s = this.nextInBucket[s]) {
          if (after[s] + 1 !== before[s] || after[s] < u || after[s] >= v) continue;
          const ov = Math.min(b, line.end[s]) - Math.max(a, line.start[s]);
          if (mode === 2 && ov * 2 < b - a) continue;
          if (mode === 4 && line.end[s] < b) continue;
          const sc = mode === 3 ? after[s] : ov;
          if (sc > score) {
            score = sc;
            best = after[s];
          }
        }
      }
    }
    return best;
  }

  /** Queues the intervals that start by cut a and end from cut b on, if their range meets `low..high`. */
  private wake(h: number, a: number, b: number, high: number, low: number): void {
    const { line, after, before } = this.known;
    for (let band = bandOf(Math.max(b - a, this.shortest[h])); band < this.bands.length; band++) {
      const shift = shiftOf(band);
      const buckets = this.bands[band];
      for (let bucket = Math.max(0, (b >> shift) - 1); bucket <= a >> shift; bucket++) {
        for (let e = buckets[bucket]; e !== NONE; e = this.nextInBucket[e]) {
          if (after[e] < high && before[e] > low && line.start[e] <= a && line.end[e] >= b) {
            this.schedule(e, 1 << h);
          }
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
}

function bandOf(length: number): number {
  return ((31 - Math.clz32(length)) / BAND_BITS) | 0;
}

/** The intervals of a band are shorter than 2^shift. */
function shiftOf(band: number): number {
  return (band + 1) * BAND_BITS;
}

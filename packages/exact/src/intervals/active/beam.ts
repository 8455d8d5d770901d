import { EXCESS, type Layer, SLOTS } from "./layer.js";

/** Sort keys are whole numbers below 2^53 that end in the state's number. */
const STATES = 2 ** 22;
const SCORES = 2 ** 24;
const LEVELS = 64;

/** Picks the states that an improving sweep goes on with. The first state is the guide, and always stays. */
export class Beam {
  readonly #width: number;
  #keys = new Float64Array(0);
  #marks = new Uint8Array(0);

  constructor(width: number) {
    this.#width = width;
  }

  narrow(layer: Layer, point: number): void {
    if (layer.count <= this.#width + 1) return;
    if (layer.count > this.#keys.length) {
      this.#keys = new Float64Array(2 * layer.count);
      this.#marks = new Uint8Array(2 * layer.count);
    }
    this.#marks.fill(0, 1, layer.count)[0] = 1;
    this.#markRested(layer, point);
    this.#markNearGuide(layer);
    layer.keep(this.#marks);
  }

  /** The states that spent their colors longest ago: `width` of the least excess, half of the next, and so on. */
  #markRested(layer: Layer, point: number): void {
    const { rows, stride, count, k } = layer;
    const least = layer.leastExcess();
    for (let state = 0, row = 0; state < count; state++, row += stride) {
      let score = 0;
      for (let i = row + SLOTS; i < row + SLOTS + 2 * k; i++) {
        if (rows[i] >= 0) score += Math.floor(4096 * (26 - Math.log2(point - rows[i] + 1)));
      }
      const level = Math.min(LEVELS - 1, rows[row + EXCESS] - least);
      this.#keys[state] = (level * SCORES + score) * STATES + state;
    }
    const keys = this.#keys.subarray(0, count).sort();
    for (let i = 0, level = -1, room = 0, quota = 2 * this.#width; i < count; i++) {
      const next = Math.floor(keys[i] / (SCORES * STATES));
      if (next > level) {
        level = next;
        quota >>= 1;
        room = quota;
      }
      if (room-- > 0) this.#marks[keys[i] % STATES] = 1;
    }
  }

  /** The cheaper states that look most like the guide. A gain is safe once one of them becomes the guide. */
  #markNearGuide(layer: Layer): void {
    const { rows, stride, count, k } = layer;
    let found = 0;
    for (let state = 1, row = stride; state < count; state++, row += stride) {
      const gain = rows[EXCESS] - rows[row + EXCESS];
      if (gain <= 0) continue;
      let distance = 0;
      for (let i = SLOTS; i < SLOTS + 2 * k; i++) if (rows[row + i] !== rows[i]) distance++;
      this.#keys[found++] = (distance * SCORES - Math.min(gain, SCORES - 1) + SCORES) * STATES + state;
    }
    const keys = this.#keys.subarray(0, found).sort();
    for (let i = 0; i < found && i < this.#width / 2; i++) this.#marks[keys[i] % STATES] = 1;
  }
}

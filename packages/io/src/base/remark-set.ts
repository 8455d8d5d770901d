import { type Remark, wordRemark } from "@cf/core";

/** Remarks in the order in which they first came. One that many rows call for is kept once. */
export class RemarkSet {
  readonly #byLine = new Map<string, Remark>();

  add(remark: Remark): void {
    this.#byLine.set(wordRemark(remark), remark);
  }

  [Symbol.iterator](): Iterator<Remark> {
    return this.#byLine.values();
  }
}

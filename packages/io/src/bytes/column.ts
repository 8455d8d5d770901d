/** A list of numbers that grows in a typed array, outside the JavaScript heap. */
export class Column<Values extends Int32Array | Float64Array> {
  values: Values;
  length = 0;
  private readonly create: new (
    length: number,
  ) => Values;

  constructor(create: new (length: number) => Values, capacity = 1024) {
    this.create = create;
    this.values = new create(Math.max(16, Math.ceil(capacity)));
  }

  push(value: number): void {
    if (this.length === this.values.length) this.grow();
    this.values[this.length++] = value;
  }

  /** The numbers. Spare room is dropped where it is worth a copy. */
  finish(): Values {
    const { values, length } = this;
    return (length < 0.7 * values.length ? values.slice(0, length) : values.subarray(0, length)) as Values;
  }

  private grow(): void {
    const larger = new this.create(2 * this.length);
    larger.set(this.values);
    this.values = larger;
  }
}

export type Integers = Column<Int32Array>;
export type Floats = Column<Float64Array>;

export function integers(capacity?: number): Integers {
  return new Column<Int32Array>(Int32Array, capacity);
}

export function floats(capacity?: number): Floats {
  return new Column<Float64Array>(Float64Array, capacity);
}

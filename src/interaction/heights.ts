/** Row heights and offsets, in logarithmic time. A row that has not been measured counts as `estimate`. */
export class Heights {
  count = 0;

  private measured = new Map<number, number>();
  /**
   * A sparse Fenwick tree over each row's difference from the estimate. Node `n` holds the sum for the `n & -n` rows
   * that end at row `n - 1`, so both a change and a running total visit only a few nodes.
   */
  private sums = new Map<number, number>();

  constructor(public estimate: number) {}

  get total(): number {
    return this.offsetOf(this.count);
  }

  reset(count: number, estimate = this.estimate): void {
    this.count = count;
    this.estimate = estimate;
    this.measured = new Map();
    this.sums = new Map();
  }

  heightOf(index: number): number {
    return this.measured.get(index) ?? this.estimate;
  }

  /** Records a measured height. Returns whether it differs from the one that was assumed. */
  set(index: number, height: number): boolean {
    const change = height - this.heightOf(index);
    if (Math.abs(change) < 0.05) return false;
    this.measured.set(index, height);
    for (let node = index + 1; node <= this.count; node += node & -node) {
      this.sums.set(node, (this.sums.get(node) ?? 0) + change);
    }
    return true;
  }

  /** The total height of the rows above this one. */
  offsetOf(index: number): number {
    let offset = index * this.estimate;
    for (let node = index; node > 0; node -= node & -node) offset += this.sums.get(node) ?? 0;
    return offset;
  }

  /** The row that covers this offset, or the nearest one. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.count - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** Xorshift generator (Marsaglia 2003). A given `seed` produces the same sequence on every platform. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** Returns a number in the open interval (0, 1). */
  next(): number {
    let x = this.state;
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state = x;
    return (x >>> 0) / 4294967296;
  }

  /** Returns an integer in [0, `count`). */
  below(count: number): number {
    return (this.next() * count) | 0;
  }

  /** Returns a factor between 1 / (1 + `range`) and 1 + `range`, with median 1. */
  nextFactor(range: number): number {
    const step = range * (2 * this.next() - 1);
    return step > 0 ? 1 + step : 1 / (1 - step);
  }
}

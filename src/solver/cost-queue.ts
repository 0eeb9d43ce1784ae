const NONE = -1;
/** Dearer states share the last bucket: by then their order matters little. */
const BUCKETS = 2048;

/** States by a whole-number cost that keeps changing. Each cost has a linked list, so a change takes constant time. */
export class CostQueue {
  private readonly heads = new Int32Array(BUCKETS).fill(NONE);
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly costs: Int32Array;
  private lowest = 0;

  constructor(size: number) {
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.costs = new Int32Array(size).fill(NONE);
  }

  set(state: number, cost: number): void {
    const bucket = Math.min(cost, BUCKETS - 1);
    if (this.costs[state] === bucket) return;
    if (this.costs[state] !== NONE) this.unlink(state);
    const head = this.heads[bucket];
    if (head !== NONE) this.previous[head] = state;
    this.next[state] = head;
    this.previous[state] = NONE;
    this.heads[bucket] = state;
    this.costs[state] = bucket;
    this.lowest = Math.min(this.lowest, bucket);
  }

  /** The queue must not be empty. */
  pop(): number {
    while (this.heads[this.lowest] === NONE) this.lowest++;
    const state = this.heads[this.lowest];
    this.unlink(state);
    return state;
  }

  private unlink(state: number): void {
    const next = this.next[state];
    const previous = this.previous[state];
    if (previous === NONE) this.heads[this.costs[state]] = next;
    else this.next[previous] = next;
    if (next !== NONE) this.previous[next] = previous;
    this.costs[state] = NONE;
  }
}

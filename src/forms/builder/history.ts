const LIMIT = 200;

/** States to undo and redo. */
export class History<State> {
  private past: State[] = [];
  private future: State[] = [];
  private mergeKey: unknown;

  constructor(public present: State) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Consecutive changes with the same `mergeKey`, such as the letters of one label, are one step. */
  push(state: State, mergeKey?: unknown): void {
    if (mergeKey === undefined || mergeKey !== this.mergeKey)
      this.past = [...this.past.slice(1 - LIMIT), this.present];
    this.present = state;
    this.future = [];
    this.mergeKey = mergeKey;
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  private step(from: State[], to: State[]): void {
    if (!from.length) return;
    to.push(this.present);
    this.present = from.pop() as State;
    this.mergeKey = undefined;
  }
}

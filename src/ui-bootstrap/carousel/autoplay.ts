import type angular from 'angular';

type PauseReason = 'request' | 'focus' | 'destroyed';

/** A carousel's timer. */
export class Autoplay {
  private readonly pauseReasons = new Set<PauseReason>();
  private timer?: angular.IPromise<unknown>;

  constructor(
    private readonly $interval: angular.IIntervalService,
    private readonly delay: () => number,
    private readonly advance: () => void,
  ) {}

  get isRunning(): boolean {
    return !!this.timer;
  }

  setPaused(reason: PauseReason, isPaused: boolean): void {
    if (isPaused === this.pauseReasons.has(reason)) return;
    if (isPaused) this.pauseReasons.add(reason);
    else this.pauseReasons.delete(reason);
    this.restart();
  }

  restart(): void {
    if (this.timer) this.$interval.cancel(this.timer);
    const delay = this.delay();
    this.timer = delay > 0 && !this.pauseReasons.size ? this.$interval(this.advance, delay) : undefined;
  }
}

import { type Bindings, Directive, type Undo } from '../../core';
import { show } from '../../core/errors';

type Subscribe = (
  next: (data: unknown) => void,
  error: (error: unknown) => void,
) => Undo | { unsubscribe?: Undo } | undefined;

type Source = Partial<EventTarget> & { subscribe?: Subscribe };

/** Listens to a source of messages. All are delivered, in order, with at most one digest a frame. */
export class Stream extends Directive {
  static readonly selector = '[jn-stream]';
  static readonly bindings = {
    source: '<jnStream',
    event: '@?jnStreamEvent',
    json: 'flag jnStreamJson',
    onMessage: '&jnStreamMessage',
    onError: '&?jnStreamError',
  } satisfies Bindings<Stream>;

  /** A WebSocket, an EventSource, or anything with `subscribe`. Closing it is up to whoever opened it. */
  source?: Source | null;
  /** The name of the events to hear; `message` by default. */
  event?: string;
  /** Parses each message as JSON. */
  json?: boolean;
  /** Called for each message, with `$data`. */
  onMessage!: (locals: { $data: unknown }) => void;
  /** Called with `$error` when the source fails, or a message is not JSON. */
  onError?: (locals: { $error: unknown }) => void;

  private readonly queue: (() => void)[] = [];
  private readonly deliverSoon = this.perFrame(() => {
    for (const deliver of this.queue.splice(0)) if (!this.destroyed) this.attempt(deliver);
  });
  private stop?: Undo;

  $onChanges(): void {
    this.stop?.();
    if (this.source != null) this.stop = this.onDestroy(this.subscribe(this.source));
  }

  private subscribe(source: Source): Undo {
    let active = true;
    const enqueue = (deliver: () => void): void => {
      if (active && this.queue.push(deliver)) this.deliverSoon();
    };
    const next = (data: unknown): void => enqueue(() => this.receive(data));
    const fail = ($error: unknown): void => enqueue(() => this.onError?.({ $error }));
    let undo: Undo;
    if (typeof source.subscribe === 'function') {
      const subscription = source.subscribe(next, fail);
      undo = () => (typeof subscription === 'function' ? subscription() : subscription?.unsubscribe?.());
    } else if (typeof source.addEventListener === 'function') {
      const target = source as EventTarget;
      const stops = [
        this.listen(target, this.event || 'message', (event) => next((event as MessageEvent).data), {
          digest: 'never',
        }),
        this.listen(target, 'error', fail, { digest: 'never' }),
      ];
      undo = () => stops.forEach((step) => step());
    } else
      throw this.error(
        'bad-stream',
        `got ${show(source)}. Give a WebSocket, an EventSource or something with subscribe.`,
      );
    return () => {
      active = false;
      undo();
    };
  }

  private receive(data: unknown): void {
    let $data = data;
    try {
      if (this.json && typeof data === 'string') $data = JSON.parse(data);
    } catch {
      const $error = this.error(
        'bad-json',
        `got ${show(data)}, which is not JSON. Correct the sender, or drop jn-stream-json.`,
      );
      if (!this.onError) throw $error;
      return this.onError({ $error });
    }
    this.onMessage({ $data });
  }
}

import { type Bindings, Directive, type Undo } from '../../core';
import { show } from '../../core/errors';
import { isProgrammingError } from '../../core/helpers/replies';

type Subscribe = (
  next: (data: unknown) => void,
  error: (error: unknown) => void,
) => Undo | { unsubscribe?: Undo } | undefined;

type Deliver = (value: unknown, event: Event) => void;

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
  /** Called for each message, with `$data`, and the `$event` if there is one. */
  onMessage!: (locals: { $data: unknown; $event?: Event }) => void;
  /** Called with `$error` when the source fails, a socket dies, or a message is not JSON. */
  onError?: (locals: { $error: unknown; $event?: Event }) => void;

  private readonly queue: (() => void)[] = [];
  private readonly deliverNextFrame = this.perFrame(() => {
    for (const deliver of this.queue.splice(0)) if (!this.destroyed) this.attempt(deliver);
  });
  private unsubscribe?: Undo;

  $onChanges(): void {
    this.unsubscribe?.();
    if (this.source != null) this.unsubscribe = this.onDestroy(this.subscribe(this.source));
  }

  private subscribe(source: Source): Undo {
    let isSubscribed = true;
    const enqueue = (deliver: () => void): void => {
      if (!isSubscribed) return;
      this.queue.push(deliver);
      this.deliverNextFrame();
    };
    const next = (data: unknown, event?: Event): void => enqueue(() => this.receive(data, event));
    const fail = ($error: unknown, $event?: Event): void =>
      enqueue(() => {
        if (isProgrammingError($error)) this.inject('$exceptionHandler')($error);
        this.onError?.({ $error, $event });
      });
    let undo: Undo;
    if (typeof source.subscribe === 'function') {
      const subscription = source.subscribe(
        (data) => next(data),
        (error) => fail(error),
      );
      undo = () => {
        if (typeof subscription === 'function') subscription();
        else subscription?.unsubscribe?.();
      };
    } else if (typeof source.addEventListener === 'function') {
      undo = this.listenTo(source as EventTarget, next, fail);
    } else
      throw this.error(
        'bad-stream',
        `got ${show(source)}. Give a WebSocket, an EventSource or something with subscribe.`,
      );
    return () => {
      isSubscribed = false;
      undo();
    };
  }

  private listenTo(target: EventTarget, next: Deliver, fail: Deliver): Undo {
    const on = (type: string, handler: (event: Event) => void): Undo =>
      this.listen(target, type, handler, { digest: 'never' });
    // A socket that cannot connect fires `error` and then `close`, which is one failure.
    let hasFailed = false;
    const removers = [
      on(this.event || 'message', (event) => {
        hasFailed = false;
        next('data' in event ? event.data : (event as CustomEvent).detail, event);
      }),
      on('open', () => {
        hasFailed = false;
      }),
      on('error', (event) => {
        hasFailed = true;
        fail(event, event);
      }),
      on('close', (event) => {
        if (!hasFailed && isAbnormal(event as CloseEvent)) fail(event, event);
        hasFailed = false;
      }),
    ];
    return () => removers.forEach((remove) => remove());
  }

  private receive(data: unknown, $event?: Event): void {
    let $data = data;
    try {
      if (this.json && typeof data === 'string') $data = JSON.parse(data);
    } catch {
      const $error = this.error(
        'bad-json',
        `got ${show(data)}, which is not JSON. Correct the sender, or drop jn-stream-json.`,
      );
      if (!this.onError) throw $error;
      return this.onError({ $error, $event });
    }
    this.onMessage({ $data, $event });
  }
}

/** 1000 and 1005 are a normal end. Codes from 3000 are the application's own, and either side may have sent them. */
function isAbnormal({ code }: CloseEvent): boolean {
  return code > 1000 && code < 3000 && code !== 1005;
}

import type { Messages } from './api';

/** As much of a WebSocket as a page needs to hear an endpoint's messages. */
export class StandInSocket extends EventTarget {
  readyState: number = WebSocket.OPEN;

  private readonly stop: () => void;

  constructor(url: URL, messages: Messages) {
    super();
    this.stop = messages(url, (data) => this.dispatchEvent(new MessageEvent('message', { data })));
    queueMicrotask(() => this.dispatchEvent(new Event('open')));
  }

  close(): void {
    this.stop();
    this.readyState = WebSocket.CLOSED;
    queueMicrotask(() => this.dispatchEvent(new CloseEvent('close', { code: 1000, wasClean: true })));
  }
}

import { Content, type SplitContent, splitContent } from '../compose/slots';
import { Status } from '../compose/slots/status';
import { acceptWrittenUrl } from '../core/helpers/url-attribute';
import {
  type Attributes,
  Directive,
  type Injector,
  Latest,
  type Markup,
  onReveal,
  type RevealEvent,
  sharedTemplate,
  type View,
} from '../core';

/** When a pane's content exists. */
export interface Retention {
  readonly eager?: boolean;
  readonly destroyOnLeave?: boolean;
}

/**
 * A tab, panel or slide: content that is created when first shown, and suspended while it is hidden,
 * unless a form depends on it.
 * @markup loading Shows while `src` loads.
 * @markup error Shows when `src` has failed, with `$error` and `$retry`.
 */
export abstract class Pane extends Directive<SplitContent> implements Retention {
  static prepare(element: HTMLElement, attrs: Attributes, injector: Injector): SplitContent {
    acceptWrittenUrl('src', attrs, injector);
    return splitContent(element, injector);
  }

  /** The URL of a template, written out or as an expression, to show in place of the content. */
  src?: string;
  /** Creates the content at once, before it is first shown. */
  eager?: boolean;
  /** Destroys the content whenever it is hidden. */
  destroyOnLeave?: boolean;

  protected readonly written = new Content(this);
  protected abstract readonly body: HTMLElement;

  private shown = false;
  private started = false;
  private startedSrc?: string;
  private view?: View;
  private status?: Status;
  private loading?: Latest;
  private readonly suspendIfHidden = this.perDigest(() => !this.shown && this.view?.suspendIfIdle());

  $postLink(): void {
    onReveal(this, this.body, (event) => this.shown || this.reveal(event));
  }

  /** Opens the pane, because something inside it must come into view. */
  protected abstract reveal(event: RevealEvent): void;

  protected setShown(shown: boolean, inherited: Retention): void {
    const wasShown = this.shown;
    const eager = this.eager ?? inherited.eager;
    const destroyOnLeave = this.destroyOnLeave ?? inherited.destroyOnLeave;
    this.shown = shown;
    if (this.src !== this.startedSrc || (wasShown && !shown && destroyOnLeave)) this.clear();
    if (!this.started && (shown || (eager && !destroyOnLeave))) this.start();
    else if (shown) this.view?.resume();
    else if (wasShown) this.view?.hide();
  }

  private start(): void {
    const { src, injector, callerScope } = this;
    this.started = true;
    this.startedSrc = src;
    if (!src) return this.create(this.written.rest);
    const status = (this.status ??= new Status(this, this.written, () => this.start()));
    // The retry button is about to go, and would take the focus with it.
    if (status.element.contains(document.activeElement)) {
      if (this.body.tabIndex < 0) this.body.tabIndex = -1;
      this.body.focus();
    }
    this.body.append(status.element);
    status.show('loading');
    (this.loading ??= new Latest(this)).run(
      () => this.inject('$templateRequest')(src, true) as PromiseLike<string>,
      (html) => {
        this.hideStatus();
        // Several panes may show the same file, so each needs ids of its own.
        this.create(sharedTemplate(injector, html)(callerScope), true);
      },
      (error) => status.show('error', error),
    );
  }

  private create(markup: Markup | undefined, repeated = false): void {
    this.view = markup && this.stamp(markup, { into: this.body, repeated });
    // Eager content still gets one digest, to render.
    if (!this.shown) this.suspendIfHidden();
  }

  protected clear(): void {
    this.loading?.cancel();
    this.hideStatus();
    this.view?.destroy();
    this.view = undefined;
    this.started = false;
    this.startedSrc = this.src;
  }

  private hideStatus(): void {
    this.status?.show(undefined);
    this.status?.element.remove();
  }
}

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
  sharedTemplate,
  type View,
} from '../core';

/** When a pane's content is created and destroyed. A pane's own bindings override its parent's. */
export interface Retention {
  readonly eager?: boolean;
  readonly destroyOnLeave?: boolean;
}

/**
 * A tab, panel, step or slide: content that is created when first shown, and suspended while it is hidden,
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

  /** The markup between the pane's tags: its named templates, and the `rest`. */
  protected readonly ownMarkup = new Content(this);
  /** The element that the content goes into. */
  protected abstract readonly body: HTMLElement;

  private isShown = false;
  /** Whether the content exists, is loading, or has failed to load. */
  private hasContent = false;
  /** The `src` that the content came from, to detect a change. */
  private contentSrc?: string;
  private view?: View;
  /** The loading or error message for `src`. */
  private status?: Status;
  private request?: Latest;
  private readonly suspendAfterDigest = this.perDigest(() => {
    if (!this.isShown) this.view?.suspendIfIdle();
  });

  $postLink(): void {
    onReveal(this, this.body, (event) => {
      if (this.isShown) return;
      this.reveal(() => {
        // If `before-leave` returned a promise, the event is over by now, so its sender must try again.
        if (event.eventPhase === Event.NONE) event.detail.retry();
      });
    });
  }

  /**
   * Opens the pane, because something inside it, such as an invalid field, must come into view.
   * A pane that may have to wait for `before-leave` calls `onOpened` once it is open.
   */
  protected abstract reveal(onOpened: () => void): void;

  /**
   * Creates, resumes, suspends or destroys the content. The subclass shows and hides the element.
   * A pane that `isSkipped` keeps no content, whose controls could make the form invalid out of the person's reach.
   */
  protected setShown(isShown: boolean, inherited: Retention, isSkipped = false): void {
    const eager = !isSkipped && (this.eager ?? inherited.eager);
    const destroyOnLeave = this.destroyOnLeave ?? inherited.destroyOnLeave;
    const isLeaving = this.isShown && !isShown;
    this.isShown = isShown;
    if (isLeaving && destroyOnLeave) this.blurContent();
    if (isSkipped || this.src !== this.contentSrc || (isLeaving && destroyOnLeave)) this.destroyContent();

    const needsContent = isShown || (eager && !destroyOnLeave);
    if (needsContent && !this.hasContent) this.createContent();
    else if (isShown) this.view?.resume();
    else if (isLeaving) this.view?.hide();
  }

  /** A control with `updateOn: 'blur'` writes its model only if it loses the focus before it is destroyed. */
  private blurContent(): void {
    this.body.querySelector<HTMLElement>(':focus')?.blur();
  }

  private createContent(): void {
    this.hasContent = true;
    this.contentSrc = this.src;
    if (this.src) this.loadTemplate(this.src);
    else this.linkContent(this.ownMarkup.rest, { repeated: false });
  }

  private loadTemplate(src: string): void {
    const { injector, callerScope } = this;
    this.status ??= new Status(this, this.ownMarkup, () => this.createContent());
    const { status } = this;
    // The loading message replaces the retry button, so move the focus from that button to the pane.
    if (status.element.contains(document.activeElement)) {
      if (this.body.tabIndex < 0) this.body.tabIndex = -1;
      this.body.focus();
    }
    this.body.append(status.element);
    status.show('loading');
    this.request ??= new Latest(this);
    this.request.run(
      () => this.inject('$templateRequest')(src, true) as PromiseLike<string>,
      (html) => {
        this.hideStatus();
        // Several panes may show the same file, so each needs ids of its own.
        this.linkContent(sharedTemplate(injector, html)(callerScope), { repeated: true });
      },
      (error) => status.show('error', error),
    );
  }

  private linkContent(markup: Markup | undefined, { repeated }: { repeated: boolean }): void {
    this.view = markup && this.stamp(markup, { into: this.body, repeated });
    // Hidden content needs one digest to render before its watchers are suspended.
    if (!this.isShown) this.suspendAfterDigest();
  }

  protected destroyContent(): void {
    this.request?.cancel();
    this.hideStatus();
    this.view?.destroy();
    this.view = undefined;
    this.hasContent = false;
    this.contentSrc = this.src;
  }

  private hideStatus(): void {
    this.status?.show(undefined);
    this.status?.element.remove();
  }
}

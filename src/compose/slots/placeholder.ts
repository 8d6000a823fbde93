import {
  type Attributes,
  Directive,
  type Injector,
  type Locals,
  type Markup,
  type Requires,
  type Scope,
  takeContent,
  type Template,
  template,
  type View,
} from '../../core/kit';
import { isObject, show } from '../../core/errors';
import { isLocalName } from '../../core/helpers/scopes';
import { isBlank, isEmpty, markPlaceholder } from './blank';
import type { HideEmpty } from './hide-empty';

/**
 * What slots and outlets share: stamped markup with live locals, and fallback content while that is empty.
 * @attribute {expression} [jn-locals] An object of live locals for the markup, such as `{$item: item}`.
 */
export abstract class Placeholder extends Directive<Template | undefined> {
  static readonly require = { wrapper: '?^jnHideEmpty' } satisfies Requires<Placeholder>;

  static prepare(element: HTMLElement, _: Attributes, injector: Injector): Template | undefined {
    const fallback = takeContent(element);
    return fallback && template(injector, fallback);
  }

  readonly wrapper?: HideEmpty;

  private view?: View;
  private fallback?: View;
  private locals: Locals = {};

  /** Whether the fallback also stands in for markup that is there but shows nothing. */
  protected abstract readonly fallsBackWhenBlank: boolean;

  get showsNothing(): boolean {
    return isEmpty(this.element);
  }

  $onInit(): void {
    markPlaceholder(this.element, !!this.attrs.jnSlot);
    if (this.attrs.jnLocals) {
      const locals = this.parse('jnLocals');
      // Read now, so that the locals are there when the content links. The watcher reports a wrong value.
      const first: unknown = locals(this.scope);
      if (isObject(first)) this.locals = { ...first };
      this.watchCollection(locals, (value) => this.setLocals(value));
    }
    this.wrapper?.add(this);
    if (this.wrapper || (this.prepared && this.fallsBackWhenBlank)) this.watchBlankness();
  }

  protected show(markup: Markup | undefined, repeated = false, beforeLink?: (scope: Scope) => void): void {
    this.view?.destroy();
    this.view =
      markup && this.stamp(markup, { into: this.element, locals: this.locals, repeated, beforeLink });
    if (!markup || !this.fallsBackWhenBlank) this.update();
  }

  private setLocals(locals: unknown): void {
    if (locals != null && !isObject(locals)) {
      throw this.error('bad-locals', `got ${show(locals)} in jn-locals. Give an object: {$item: item}.`);
    }
    const dropped = Object.keys(this.locals).filter((key) => !Object.hasOwn(locals ?? {}, key));
    this.locals = { ...locals };
    for (const view of [this.view, this.fallback]) {
      if (!view) continue;
      for (const key of dropped) if (isLocalName(view.scope, key)) Reflect.deleteProperty(view.scope, key);
      view.setLocals(this.locals);
    }
  }

  private get needsFallback(): boolean {
    return !this.view || (this.fallsBackWhenBlank && this.view.nodes.every(isBlank));
  }

  private update(): void {
    if (!this.needsFallback) {
      this.fallback?.destroy();
      this.fallback = undefined;
    } else if (this.prepared) {
      const markup = this.prepared(this.scope, this.host.transclude);
      this.fallback ??= this.stamp(markup, { into: this.element, locals: this.locals });
    }
    this.wrapper?.update();
  }

  private watchBlankness(): void {
    const read = (): string => `${this.needsFallback} ${this.showsNothing}`;
    let seen: string | undefined;
    let isFirstPass = true;
    // Skip the digest's first pass, since content is blank until its own watchers have run.
    const readAfterFirstPass = (): string | undefined => {
      const state = isFirstPass ? undefined : read();
      isFirstPass = false;
      return state;
    };
    this.watch(readAfterFirstPass, (state) => {
      seen = state;
      if (state !== undefined) this.update();
    });
    // ng-hide's class, and under ngAnimate ng-if's removal, land after the digest.
    const observer = new MutationObserver(() => {
      if (read() !== seen) this.digest.run();
    });
    observer.observe(this.element, { childList: true, subtree: true, attributeFilter: ['class', 'hidden'] });
    this.onDestroy(() => observer.disconnect());
  }
}

import { type Bindings, Directive, template, type View } from '../../core';
import { show } from '../../core/errors';

/** Compiles markup that `$sce` trusts as HTML into its element, and again when that changes. */
export class Compile extends Directive {
  static readonly selector = '[jn-compile]';
  static readonly bindings = { markup: '&jnCompile' } satisfies Bindings<Compile>;

  static prepare(element: HTMLElement): void {
    element.replaceChildren();
  }

  /** The result of `$sce.trustAsHtml`. */
  markup!: () => unknown;

  private view?: View;

  $postLink(): void {
    const $sce = this.inject('$sce');
    // Not getTrustedHtml: with ngSanitize that passes any string, and sanitizing leaves {{ }} in place.
    const trustedKind: unknown = Object.getPrototypeOf($sce.trustAsHtml(' '));
    // Compare the text, not the wrapper, since a function may call `trustAsHtml` again in every digest.
    const unwrap = (value: unknown): string | false => {
      if (value == null || value === '') return '';
      return Object.getPrototypeOf(value) === trustedKind && (value as string).valueOf();
    };
    this.watch(this.inject('$parse')(this.attrs.jnCompile as string, unwrap), (html: string | false) =>
      this.render(html),
    );
  }

  private render(html: string | false): void {
    this.view?.destroy();
    if (html === false) {
      const problem = `got ${show(this.markup())}, which is not trusted as HTML. If no user wrote it, use $sce.trustAsHtml.`;
      throw this.error('untrusted-markup', problem);
    }
    if (!html) return;
    const markup = template(this.injector, html)(this.scope, this.host.transclude);
    this.view = this.stamp(markup, { into: this.element });
  }
}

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
    // Not getTrustedHtml: with ngSanitize that passes any string, and sanitizing leaves {{ }} alive.
    const trustedKind: unknown = Object.getPrototypeOf($sce.trustAsHtml(' '));
    let value: unknown;
    // By text, so that a function may wrap the same markup anew on every call.
    const read = (): unknown[] => {
      value = this.markup();
      const isTrusted = value != null && Object.getPrototypeOf(value) === trustedKind;
      return [
        isTrusted,
        (value as { $$unwrapTrustedValue?(): string } | null)?.$$unwrapTrustedValue?.() ?? value,
      ];
    };
    this.watchCollection<unknown[]>(read, ([isTrusted, html]) => {
      this.view?.destroy();
      if (html == null || html === '') return;
      if (!isTrusted) {
        throw this.error(
          'untrusted-markup',
          `got ${show(html)}, which is not trusted. If no user wrote it, use $sce.trustAsHtml.`,
        );
      }
      const markup = template(this.injector, html as string)(this.scope, this.host.transclude);
      this.view = this.stamp(markup, { into: this.element });
    });
  }
}

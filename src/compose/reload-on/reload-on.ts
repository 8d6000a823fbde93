import { type Bindings, Directive, type View } from '../../core';

/** Destroys its element and builds it anew whenever the value changes. */
export class ReloadOn extends Directive {
  static readonly selector = '[jn-reload-on]';
  static readonly priority = 599.4;
  static readonly terminal = true;
  static readonly transclude = 'element';
  static readonly bindings = { value: '&jnReloadOn' } satisfies Bindings<ReloadOn>;

  /** Any expression. List several as `[a, b]`. */
  value!: () => unknown;

  private view?: View;

  $onInit(): void {
    this.watch(this.parse('jnReloadOn'), () => {
      this.view?.destroy();
      this.view = this.stamp(this.content(), { after: this.element });
    });
  }
}

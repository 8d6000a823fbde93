import { Directive, type Requires } from '../../core';
import { show } from '../../core/errors';
import { toText } from '../../core/text';
import type { Model } from '../controls';

/** Applies a filter (`uppercase`, `limitTo:8`), a function or an expression with `$value` as the person types. */
export class Transform extends Directive {
  static readonly selector = '[jn-transform]';
  static readonly priority = 2;
  static readonly require = { model: 'ngModel' } satisfies Requires<Transform>;

  readonly model!: Model;

  private written?: string;

  $postLink(): void {
    // Capturing, so that ng-model only ever reads the result.
    const early = { capture: true, digest: 'never' } as const;
    this.listen(
      this.element,
      'input',
      (event) => (event as InputEvent).isComposing || this.rewriteInput(),
      early,
    );
    this.listen(this.element, 'compositionend', () => this.rewriteInput(), early);
    this.model.$formatters.push((value: unknown) => this.attempt(() => this.rewriteModel(value)) ?? value);
  }

  private apply($value: string): string {
    const source = (this.attrs.jnTransform as string).trim();
    const name = /^([\w$]+)\s*(?:[:|]|$)/.exec(source)?.[1];
    const isFilter =
      name && typeof this.scope.$eval(name) !== 'function' && this.injector.has(`${name}Filter`);
    const result: unknown = this.scope.$eval(isFilter ? `$value | ${source}` : source, { $value });
    if (isFilter || source.includes('$value')) return toText(result);
    if (typeof result === 'function') return toText(this.scope.$eval(`${source}($value)`, { $value }));
    throw this.error(
      'bad-transform',
      `got ${show(source)}, which is neither a filter nor a function. Register or correct it.`,
    );
  }

  private rewriteInput(): void {
    const input = this.element as HTMLInputElement;
    const { value, selectionStart: start, selectionEnd: end } = input;
    const result = value && this.apply(value);
    if (result === value) return;
    const caret = (position: number): number => {
      const before = position ? this.apply(value.slice(0, position)) : '';
      return result.startsWith(before)
        ? before.length
        : Math.max(0, result.length - (value.length - position));
    };
    input.value = result;
    if (start !== null && end !== null) input.setSelectionRange(caret(start), caret(end));
  }

  /** The result goes back to the model without making the control dirty, and is not transformed twice. */
  private rewriteModel(value: unknown): unknown {
    if (typeof value !== 'string' || !value || value === this.written) return value;
    const result = (this.written = this.apply(value));
    if (result !== value) this.scope.$evalAsync(() => this.model.$$ngModelSet(this.scope, result));
    return result;
  }
}

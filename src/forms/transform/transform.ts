import { Directive, type Requires } from '../../core';
import { show } from '../../core/errors';
import { toText } from '../../core/text';
import type { Model } from '../controls';

/** Where the text that an edit left alone begins. */
function endOfEdit(before: string, after: string): number {
  let kept = 0;
  while (kept < after.length && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return after.length - kept;
}

/**
 * Rewrites the text of an input as the person types, and its first value.
 * @attribute {call} jn-transform A filter (`uppercase`, `limitTo:8`), a function, or an expression with `$value`.
 */
export class Transform extends Directive {
  static readonly selector = '[jn-transform]';
  static readonly priority = 2;
  static readonly require = { model: 'ngModel' } satisfies Requires<Transform>;

  readonly model!: Model;

  private written?: string;

  $postLink(): void {
    if (!this.element.matches('input, textarea'))
      throw this.error('bad-transform', 'needs an input or a textarea. Move it to one.');
    // Capturing, so that ng-model only ever reads the result.
    const early = { capture: true, digest: 'never' } as const;
    this.listen(this.element, 'input', (event) => event.isComposing || this.rewriteInput(), early);
    this.listen(this.element, 'compositionend', () => this.rewriteInput(), early);
    // That model holds an id, not the text.
    if ('jnSuggestValue' in this.attrs) return;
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
    const { value, type } = input;
    const result = value && this.apply(value);
    if (result === value) return;
    const caret = (position: number): number => {
      const before = position ? this.apply(value.slice(0, position)) : '';
      return result.startsWith(before)
        ? before.length
        : Math.max(0, result.length - (value.length - position));
    };
    const start = input.selectionStart ?? endOfEdit(toText(this.model.$viewValue), value);
    const end = input.selectionEnd ?? start;
    input.value = result;
    // An email input hides its caret, and lets it be set only as a text input.
    if (type === 'email') input.type = 'text';
    if (input.selectionStart !== null) input.setSelectionRange(caret(start), caret(end));
    if (type === 'email') input.type = type;
  }

  /** The result goes back to the model without making the control dirty, and is not transformed twice. */
  private rewriteModel(value: unknown): unknown {
    if (typeof value !== 'string' || !value || value === this.written) return value;
    const result = (this.written = this.apply(value));
    if (result !== value) this.scope.$evalAsync(() => this.model.$$ngModelSet(this.scope, result));
    return result;
  }
}

import type { RenderersProvider } from '../../compose/render';
import { INPUTS } from './inputs';
import type { Leaf } from './leaf';
import { formOptions } from './texts';

const MODEL = 'ng-model="$field.value"';

/** Registered first, so that any of the application's own for the same type wins. */
export function addBuiltInTypes(renderers: RenderersProvider): void {
  const add = (
    type: string | string[],
    template: string,
    when?: (field: Leaf, mode: unknown, viewport: { narrow: boolean }) => boolean,
  ): void => void renderers.add<Leaf>('field', { type, template, when });
  const options = (kind: string): string => `<div jn-form-options="${kind}" ${MODEL}></div>`;
  const suggest = (source: string): string =>
    `<input type="text" ${MODEL} jn-suggest="${source}" jn-suggest-label="$item.label" jn-suggest-value="$item.value">`;

  add([...INPUTS.keys()], `<input type="text" data-jn-input ${MODEL}>`);
  add('password', `<input type="password" data-jn-input ${MODEL}>`);
  add(['textarea', 'json'], `<textarea rows="4" data-jn-input ${MODEL}></textarea>`);
  add('checkbox', `<input type="checkbox" ${MODEL}>`);
  add(
    'decimal',
    `<input type="text" ${MODEL} jn-decimal="{precision: $field.definition.precision, scale: $field.definition.scale, min: $field.definition.min, max: $field.definition.max}">`,
  );
  add(['select', 'choice'], options('select'));
  add('radio', options('radio'));
  add(
    'choice',
    options('radio'),
    ({ options: { length }, form }, _, viewport) =>
      length > 0 && length <= form.options(formOptions).radioLimit && !viewport.narrow,
  );
  add('multiselect', options('checkbox'));
  add('suggest', suggest('$field.suggest($query, $signal)'));
  add('suggest', suggest('$field.options'), ({ definition }) => Array.isArray(definition.options));
  add(
    'file',
    `<jn-upload ${MODEL} max-size="$field.definition.maxSize" multiple="$field.definition.multiple" disabled="$field.disabled"></jn-upload>`,
  );
}

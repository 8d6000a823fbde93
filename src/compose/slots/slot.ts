import type { Markup, Scope } from '../../core/kit';
import { show } from '../../core/errors';
import { camelCase } from '../../core/helpers/names';
import { Placeholder } from './placeholder';
import { slotNamesOf } from '../../internals/compile';

type SlotTransclude = (attach: (nodes: JQLite, scope: Scope) => void, parent: JQLite, slot?: string) => void;

/**
 * Like `ng-transclude`, with `jn-locals`. Its own content shows while the caller's content is empty.
 * @attribute {text} jn-slot A slot of the component's `transclude`; without one, the default slot.
 */
export class Slot extends Placeholder {
  static readonly selector = '[jn-slot]';

  protected readonly fallsBackWhenBlank = true;

  // Before `$postLink`, AngularJS would not make the content's scope a child of this one.
  $postLink(): void {
    const { transclude } = this.host;
    if (!transclude) {
      throw this.error(
        'orphan-slot',
        'is in no template with transclusion. Give the component `transclude`.',
      );
    }
    const slots = slotNamesOf(transclude);
    const written = (this.attrs.jnSlot as string).replace(/^jn-slot$/, '');
    const name = written && (slots.includes(written) ? written : camelCase(written));
    if (name && !slots.includes(name)) {
      throw this.error(
        'unknown-slot',
        `names ${show(written)}. Declare that slot in the component's \`transclude\`.`,
      );
    }
    const markup: Markup = (_, attach, parent) =>
      (transclude as unknown as SlotTransclude)(attach, parent, name);
    this.show(!name || transclude.isSlotFilled(name) ? markup : undefined);
  }
}

import { Region } from '../../compose/slots';
import { type Bindings, fill, type Requires, type RevealEvent, uniqueId } from '../../core';
import { create, setAttributes } from '../../core/helpers/dom';
import { Pane, type Retention } from '../pane';
import { tabsOptions } from './options';
import type { Tabs } from './tabs';

/**
 * One tab of a `<jn-tabs>`. Its content is created when first shown.
 * @markup label A rich label.
 */
export class Tab extends Pane {
  static readonly selector = 'jn-tab';
  static readonly require = { tabs: '^^jnTabs' } satisfies Requires<Tab>;
  static readonly bindings = {
    label: '@?',
    value: '<?',
    src: '<?',
    disabled: 'flag',
    closable: 'flag',
    eager: 'flag',
    destroyOnLeave: 'flag',
    onClose: '&?',
  } satisfies Bindings<Tab>;

  /** The text of the tab. */
  label?: string;
  /** What `selected` holds while this tab shows. By default its position, from 0. */
  value?: unknown;
  /** A disabled tab cannot be chosen. */
  disabled?: boolean;
  /** Adds a close mark, and lets Delete close the tab. */
  closable?: boolean;
  /** Called to remove the tab from your data, with `$value`. Without it, a closed tab removes itself. */
  onClose?: (locals: { $value: unknown }) => void;

  readonly tabs!: Tabs;
  readonly closeMark = create('span', { class: 'jn-tab-close', 'aria-hidden': true });
  readonly header = create('div', { class: 'jn-tab', role: 'tab', id: uniqueId('tab') });

  protected readonly body = this.element;

  private readonly caption = new Region(this, this.header.appendChild(create('span')));
  private leave?: () => void;

  $onInit(): void {
    this.element.id ||= uniqueId('tabpanel');
    setAttributes(this.element, {
      role: 'tabpanel',
      tabindex: 0,
      hidden: true,
      'aria-labelledby': this.header.id,
    });
    this.leave = this.tabs.children.add(this);
    this.written.watchTemplate('label', () => this.tabs.children.touch());
  }

  $onChanges(): void {
    this.tabs.children.touch();
  }

  render(selected: boolean, retention: Retention): void {
    const label = this.label ?? '';
    this.caption.show(this.written.template('label') ?? label);
    setAttributes(this.header, {
      'aria-selected': selected,
      'aria-controls': this.element.id,
      'aria-disabled': this.disabled ? true : null,
      'aria-keyshortcuts': this.closable ? 'Delete' : null,
    });
    this.closeMark.title = fill(this.options(tabsOptions).close, { label });
    if (!this.closable) this.closeMark.remove();
    else if (!this.closeMark.parentNode) this.header.append(this.closeMark);
    this.element.hidden = !selected;
    this.setShown(selected, retention);
  }

  protected reveal(event: RevealEvent): void {
    // If `before-leave` answered later, the event has passed, and its sender has stopped waiting.
    this.tabs.choose(this, () => event.eventPhase === Event.NONE && event.detail.retry());
  }

  close($value: unknown): void {
    if (this.onClose) return this.onClose({ $value });
    this.element.hidden = true;
    this.setShown(false, {});
    this.clear();
    this.caption.show('');
    this.leave?.();
  }
}

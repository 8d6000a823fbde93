import { type Bindings, Children, Directive, Latest } from '../../core';
import { keepClasses } from '../../core/helpers/classes';
import { arrange, create, setAttributes } from '../../core/helpers/dom';
import { hasModifier, itemForKey } from '../../interaction/keys';
import { neighbor, PaneChoice } from '../pane-choice';
import { unlessVetoed } from '../../core/helpers/veto';
import { tabsOptions } from './options';
import type { Tab } from './tab';
import { scaleOf } from '../../interaction/pixels';

/** A set of `<jn-tab>` elements, of which one shows. */
export class Tabs extends Directive {
  static readonly selector = 'jn-tabs';
  static readonly bindings = {
    selected: '<?',
    label: '@?',
    vertical: 'flag',
    manual: 'flag',
    eager: 'flag',
    destroyOnLeave: 'flag',
    onSelect: '&?',
    beforeLeave: '&?',
  } satisfies Bindings<Tabs>;

  /** Two-way: the value of the tab that shows. */
  selected?: unknown;
  /** The name of the tab list, for screen readers. */
  label?: string;
  /** Stacks the tabs beside the content. */
  vertical?: boolean;
  /** Arrow keys only move the focus; Enter or Space selects. */
  manual?: boolean;
  /** Creates every tab's content at once. */
  eager?: boolean;
  /** Destroys a tab's content when it is left. */
  destroyOnLeave?: boolean;
  /** Called with `$value` when a person has chosen another tab. */
  onSelect?: (locals: { $value: unknown }) => void;
  /** Called with `$value` and `$next` before a person leaves a tab. `false`, or a promise of it, keeps them there. */
  beforeLeave?: (locals: { $value: unknown; $next: unknown }) => unknown;

  readonly children: Children<Tab> = new Children(this, () => this.reconcile());

  // Without a tabindex, Firefox makes it a tab stop as soon as it scrolls.
  private readonly list = create('div', { class: 'jn-tablist', role: 'tablist', tabindex: -1 });
  private readonly leaving = new Latest(this);
  private readonly choice: PaneChoice<Tab> = new PaneChoice<Tab>(this);

  $onInit(): void {
    keepClasses(this, () => ['jn-tabs']);
    this.listen(this.list, 'click', (event) => this.onClick(event));
    this.listen(this.list, 'keydown', (event) => this.onKey(event), { digest: 'never' });
    for (const type of ['focusin', 'focusout'])
      this.listen(this.list, type, () => this.rove(), { digest: 'never' });
    this.onOptionsChange(() => this.children.touch());
  }

  $postLink(): void {
    this.element.prepend(this.list);
  }

  $onChanges(): void {
    this.children.touch();
  }

  private get settings(): Record<'vertical' | 'manual' | 'eager' | 'destroyOnLeave', boolean> {
    const options = this.options(tabsOptions);
    const { vertical = options.vertical, manual = options.manual } = this;
    const { eager = options.eager, destroyOnLeave = options.destroyOnLeave } = this;
    return { vertical, manual, eager, destroyOnLeave };
  }

  private get tabs(): readonly Tab[] {
    return this.choice.panes;
  }

  private get current(): Tab | undefined {
    return this.choice.current;
  }

  private reconcile(): void {
    const { current } = this;
    this.choice.reconcile();
    if (this.current !== current) this.leaving.cancel();
    this.render();
    // Measuring forces a layout, which starting on the first tab does not need.
    if (this.current !== (current ?? this.tabs[0])) this.scrollToCurrent();
  }

  private render(): void {
    const { tabs, current, list, settings } = this;
    const focused = document.activeElement;
    const hadFocus = list.contains(focused);
    const isLeavingFocus = tabs.some((tab) => tab !== current && tab.element.contains(focused));
    setAttributes(this.element, { 'data-vertical': !!settings.vertical });
    setAttributes(list, {
      hidden: !tabs.length,
      'aria-label': this.label || null,
      'aria-orientation': settings.vertical ? 'vertical' : 'horizontal',
    });
    arrange(
      list,
      tabs.map(({ header }) => header),
    );
    for (const tab of tabs) if (tab !== current) tab.render(false, settings);
    current?.render(true, settings);
    if (isLeavingFocus || (hadFocus && !list.contains(document.activeElement))) current?.header.focus();
    this.rove();
  }

  /** The list is one tab stop: the focused tab, so that Tab leaves the list, else the selected one. */
  private rove(): void {
    const stop = this.tabs.find(({ header }) => header === document.activeElement) ?? this.current;
    for (const tab of this.tabs) setAttributes(tab.header, { tabindex: tab === stop ? 0 : -1 });
  }

  /** Scrolls the list to the selected tab. `scrollIntoView` would move the page as well. */
  private scrollToCurrent(): void {
    const { current, list } = this;
    if (!current) return;
    const [tab, frame] = [current.header.getBoundingClientRect(), list.getBoundingClientRect()];
    const overflow = Math.min(tab.left - frame.left, 0) || Math.max(tab.right - frame.right, 0);
    if (overflow) list.scrollLeft += overflow / scaleOf(list).x;
  }

  private tabAt(event: Event): Tab | undefined {
    return this.tabs.find(({ header }) => header.contains(event.target as Node));
  }

  private onClick(event: MouseEvent): void {
    const tab = this.tabAt(event);
    if (event.target === tab?.closeMark) this.close(tab);
    else if (tab) this.choose(tab);
  }

  private onKey(event: KeyboardEvent): void {
    const tab = this.tabAt(event);
    if (!tab || event.target !== tab.header || hasModifier(event)) return;
    const { vertical, manual } = this.settings;
    const reachable = this.tabs.filter((other) => !other.disabled || other === tab);
    const next = itemForKey(event, reachable, tab, vertical ? 'vertical' : 'horizontal');
    if (next) {
      next.header.focus();
      if (!manual) this.digest.run(() => this.choose(next));
    } else if (event.key === 'Enter' || event.key === ' ') this.digest.run(() => this.choose(tab));
    else if (event.key === 'Delete' && tab.closable) this.digest.run(() => this.close(tab));
    else return;
    event.preventDefault();
  }

  /** Selects a tab for the person, unless it is disabled or `before-leave` forbids it. */
  choose(tab: Tab, onSelected?: () => void): void {
    if (tab.disabled) return;
    if (tab !== this.current) {
      return this.leave(tab, () => {
        this.select(tab);
        onSelected?.();
      });
    }
    this.leaving.cancel();
    // The tab may only be standing in for a value that names none.
    if (this.selected !== this.choice.valueOfPane(tab)) this.select(tab);
  }

  private select(tab: Tab): void {
    if (tab.disabled || !this.tabs.includes(tab)) return;
    const $value = this.choice.select(tab);
    this.children.touch();
    this.onSelect?.({ $value });
  }

  private close(tab: Tab): void {
    const close = (): void => tab.close(this.choice.valueOfPane(tab));
    if (tab.disabled) return;
    if (tab !== this.current) return close();
    const others = this.tabs.filter((other) => other !== tab);
    this.leave(neighbor(tab, this.tabs, others), close);
  }

  private leave(next: Tab | undefined, proceed: () => void): void {
    const $value = this.current && this.choice.valueOfPane(this.current);
    const $next = next && this.choice.valueOfPane(next);
    unlessVetoed(this.leaving, () => this.current && this.beforeLeave?.({ $value, $next }), proceed);
  }
}

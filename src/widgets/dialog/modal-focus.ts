import angular from 'angular';
import type { Lifetime } from '../../core';
import { tabStops } from '../../interaction/focusable';
import { returnFocus } from '../../interaction/overlay-stack';

const byDialog = new WeakMap<Element, ModalFocus>();

/** Takes the focus into a dialog, keeps it there, and gives it back. */
export class ModalFocus {
  /** The opener, then where to go should that be gone: the dialog below, and what opened that. */
  private readonly returns: HTMLElement[];

  constructor(
    private readonly owner: Lifetime,
    private readonly dialog: HTMLElement,
    private readonly body: HTMLElement,
    private readonly closeButton: HTMLElement,
  ) {
    const opener = findOpener();
    const below = byDialog.get(opener.closest('dialog') ?? opener);
    this.returns = below ? [opener, below.closeButton, ...below.returns] : [opener];
    byDialog.set(dialog, this);
    below?.catchFrom(opener);
  }

  enter(): void {
    const { body } = this;
    let first = stopsIn(body).at(0);
    // Long text is read from its start, and scrolls by keyboard.
    const isBelowFold = !first || first.getBoundingClientRect().top > body.getBoundingClientRect().bottom;
    if (isBelowFold && body.scrollHeight > body.clientHeight) (first = body).tabIndex = 0;
    (body.querySelector<HTMLElement>('[autofocus]') ?? first ?? this.closeButton).focus();
  }

  /** The browser would let Tab go on to its own toolbar. */
  wrap(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (event.key !== 'Tab' || event.defaultPrevented || target.closest('dialog') !== this.dialog) return;
    const stops = stopsIn(this.dialog);
    const [edge, other] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]];
    // Date and time inputs hold several stops of their own.
    if (target !== edge || edge.matches('[type^=date], [type=time], [type=month], [type=week]')) return;
    event.preventDefault();
    other?.focus();
  }

  /** Leaves the focus alone if something else has taken it. */
  giveBack(): void {
    for (const element of this.returns) {
      if (document.activeElement === document.body) returnFocus(() => element.focus({ preventScroll: true }));
    }
  }

  /** With ngAnimate, an opener is removed some time after it got the focus back. */
  private catchFrom(opener: HTMLElement): void {
    const rescue = (): void => {
      if (document.activeElement === opener) this.closeButton.focus();
    };
    const element = angular.element(opener).on('$destroy', rescue);
    this.owner.onDestroy(() => element.off('$destroy', rescue));
  }
}

/** Some browsers drop the focus the moment that a button is disabled. The event under way still knows it. */
function findOpener(): HTMLElement {
  const { activeElement, body } = document;
  if (activeElement && activeElement !== body) return activeElement as HTMLElement;
  return elementInUse()?.closest<HTMLElement>('button, input') ?? body;
}

export function elementInUse(): Element | undefined {
  const used = (window as { event?: Event }).event?.target;
  return used instanceof Element ? used : (document.activeElement ?? undefined);
}

/** A group of radio buttons is one stop: the checked one, else the first. */
function stopsIn(container: Element): HTMLElement[] {
  const stops = tabStops(container) as HTMLInputElement[];
  return stops.filter((stop) => {
    if (stop.type !== 'radio' || !stop.name) return true;
    const group = stops.filter(({ type, name }) => type === 'radio' && name === stop.name);
    return stop === (group.find(({ checked }) => checked) ?? group[0]);
  });
}

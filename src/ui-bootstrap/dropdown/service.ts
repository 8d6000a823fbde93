import type angular from 'angular';
import { beganIn, type LegacyEvent, listen } from '../shared/layer';

interface OpenDropdown {
  readonly dropdownMenu?: JQLite;
  toggle(open: false): unknown;
}

/** The scope of a dropdown that an application has written itself. */
interface OwnDropdownScope extends angular.IScope {
  isOpen: boolean;
  getAutoClose(): string;
  getToggleElement(): JQLite | undefined;
  getDropdownElement?(): JQLite | undefined;
}

/** `uibDropdownService`: the open dropdowns. Only one that lies inside another can be open together with it. */
export class DropdownService {
  static readonly $inject = ['$document'];

  private readonly dropdowns = new Set<OpenDropdown>();
  private readonly cleanups = new Map<OwnDropdownScope, (() => void)[]>();

  constructor(private readonly $document: JQLite) {}

  /** Closes the others. Returns a way to remove the dropdown. */
  add(dropdown: OpenDropdown, element: Element | undefined): () => void {
    for (const other of this.dropdowns)
      if (!other.dropdownMenu?.[0].contains(element ?? null)) other.toggle(false);
    this.dropdowns.add(dropdown);
    return () => this.dropdowns.delete(dropdown);
  }

  /** Sets `isOpen` of an application's own dropdown to `false` on a click, or when another dropdown opens. */
  open(scope: OwnDropdownScope, element?: JQLite): void {
    const toggle = (): void => {
      scope.isOpen = false;
      scope.$evalAsync();
    };
    const onClick = (event: LegacyEvent): void => {
      if (isClosingClick(event, scope.getAutoClose(), scope.getToggleElement(), scope.getDropdownElement?.()))
        scope.$apply(toggle);
    };
    this.close(scope);
    this.cleanups.set(scope, [
      this.add({ toggle }, element?.[0]),
      listen(this.$document, 'click', onClick),
      scope.$on('$destroy', () => this.close(scope)),
    ]);
  }

  close(scope: OwnDropdownScope): void {
    for (const cleanup of this.cleanups.get(scope) ?? []) cleanup();
    this.cleanups.delete(scope);
  }
}

export function isClosingClick(
  event: LegacyEvent,
  autoClose: unknown,
  toggle?: JQLite,
  menu?: JQLite,
): boolean {
  if (autoClose === 'disabled' || event.which === 3 || beganIn(event, toggle?.[0])) return false;
  return autoClose !== 'outsideClick' || !beganIn(event, menu?.[0]);
}

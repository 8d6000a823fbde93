import type angular from 'angular';

export interface AccordionConfig {
  closeOthers: boolean;
}

export interface Group extends angular.IScope {
  isOpen?: boolean;
}

/** The controller of `uib-accordion`. */
export class AccordionController {
  static readonly $inject = ['$scope', '$attrs', 'uibAccordionConfig'];

  /** The scopes of the groups. */
  groups: Group[] = [];

  constructor(
    private readonly $scope: angular.IScope,
    private readonly $attrs: angular.IAttributes,
    private readonly config: AccordionConfig,
  ) {}

  addGroup(group: Group): void {
    this.groups.push(group);
    group.$on('$destroy', () => this.removeGroup(group));
  }

  removeGroup(group: Group): void {
    this.groups = this.groups.filter((other) => other !== group);
  }

  closeOthers(opened: Group): void {
    const setting = this.$attrs.closeOthers as string | undefined;
    const isExclusive: unknown = setting === undefined ? this.config.closeOthers : this.$scope.$eval(setting);
    if (!isExclusive) return;
    for (const group of this.groups) if (group !== opened) group.isOpen = false;
  }
}

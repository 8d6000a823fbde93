// Compiled by test/e2e/kit-types.test.js. A line under @ts-expect-error fails that test if it compiles.
import angular from 'angular';
import { type Bindings, Directive, register, type Requires } from '../../../src/core';

const module = angular.module('types', []);

class Card extends Directive {
  static readonly selector = 'my-card';
  static readonly bindings = { label: '@', count: '<?', open: 'flag', onPick: '&' } satisfies Bindings<Card>;
  static readonly require = { form: '^^form', above: '?^^myCard' } satisfies Requires<Card>;

  label!: string;
  count?: number;
  open?: boolean;
  onPick!: (locals: { $value: number }) => void;
  form!: angular.IFormController;
  above!: Card | null;
}
register(module, Card);

export const wrongBindings: Bindings<Card>[] = [
  // @ts-expect-error The class has no such property.
  { lable: '@' },
  // @ts-expect-error `@` gives a string.
  { count: '@' },
  // @ts-expect-error `&` gives a function.
  { label: '&' },
  // @ts-expect-error A flag gives a boolean.
  { count: 'flag' },
  // @ts-expect-error There is no such mode.
  { label: '#' },
  // @ts-expect-error The base class owns this property.
  { element: '<' },
];

export const wrongRequires: Requires<Card>[] = [
  // @ts-expect-error The class has no such property.
  { from: '^^form' },
  // @ts-expect-error An optional controller may be null.
  { form: '?^^form' },
];

class Misspelled extends Directive {
  static readonly selector = 'my-misspelled';
  static readonly bindings = { lable: '@' };
  label!: string;
}
// @ts-expect-error The keys are checked even without `satisfies`.
register(module, Card, Misspelled);

class Orphan extends Directive {
  static readonly selector = 'my-orphan';
  static readonly require = { parent: '^^myCard' };
}
// @ts-expect-error The controller has no property to go to.
register(module, Orphan);

class Nameless extends Directive {}
// @ts-expect-error A directive needs a selector.
register(module, Nameless);

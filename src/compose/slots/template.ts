import {
  type Attributes,
  type Bindings,
  Directive,
  type Injector,
  type Template,
  template,
  type Undo,
} from '../../core/kit';
import { isRepeated } from '../../core/helpers/scopes';
import { declareTemplate } from './templates';

/** Declares its element as markup for an outlet or a widget to stamp. It shows nothing where it stands. */
export class TemplateDeclaration extends Directive<Template | false> {
  static readonly selector = '[jn-template]';
  // Below ng-if and ng-repeat, so that a declaration can be conditional or repeated.
  static readonly priority = 599;
  static readonly terminal = true;
  static readonly transclude = 'element';
  static readonly bindings = { name: '@jnTemplate' } satisfies Bindings<TemplateDeclaration>;

  /** A `<template>` or `<script>` tag would show nothing, so it stands for its content. */
  static prepare(element: HTMLElement, _: Attributes, injector: Injector): Template | false {
    return element.matches('template, script') && template(injector, element.innerHTML);
  }

  /** The name by which outlets ask for it. */
  name!: string;

  private withdraw?: Undo;

  $onInit(): void {
    this.declare(this.name);
    // Being terminal, this directive gets no interpolation from AngularJS.
    const interpolate = this.inject('$interpolate')(this.attrs.jnTemplate as string, true);
    if (interpolate) this.watch(interpolate, (name: string) => this.declare(name));
  }

  private declare(name: string): void {
    const scope = 'ngRepeat' in this.attrs && isRepeated(this.scope) ? this.scope.$parent : this.scope;
    const markup = this.prepared ? this.prepared(this.scope) : this.content();
    this.withdraw?.();
    this.withdraw = this.onDestroy(declareTemplate(name, markup, this.element, scope));
  }
}

import type angular from 'angular';
import { type Bindings, Directive, type Scope } from '../../core';
import { normalize } from '../../core/names';
import { assignedNames, childScope, templateScope, writeThrough } from '../../core/scopes';
import { FORWARDED, type Forwarded } from './host';
import { copyAttributes, linkOnto } from './link-onto';

type Links = Map<string, angular.ITemplateLinkingFunction>;

/** Marks the element of a wrapper's template that gets the attributes which the wrapper passes on. */
export class Forward extends Directive<Links> {
  static readonly selector = '[jn-forward]';
  static readonly bindings = { only: '@jnForward' } satisfies Bindings<Forward>;

  static prepare(): Links {
    return new Map();
  }

  /** Which of them, when several elements share them out. By default all. */
  only!: string;

  // Before any link function, so that an input finds a forwarded ng-model.
  $onInit(): void {
    const { attributes, scope } = this.wrapper();
    const only = this.only.match(/[^\s,]+/g)?.map(normalize);
    const mine = attributes.filter(({ name }) => !only || only.includes(normalize(name)));
    if (!mine.length) return;
    const standIn = document.createElement('div');
    for (const attribute of mine) standIn.setAttributeNode(attribute.cloneNode() as Attr);
    const key = standIn.outerHTML;
    const link = this.prepared.get(key) ?? this.inject('$compile')(standIn);
    this.prepared.set(key, link);
    linkOnto(link, this.element, this.scopeFor(scope, standIn), (copy) => copyAttributes(copy, this.element));
  }

  /** Reads and writes like the caller's scope, but ends with this element, which may be under an ng-if. */
  private scopeFor(caller: Scope, standIn: Element): Scope {
    const scope = childScope(caller, this.scope);
    writeThrough(scope, assignedNames(standIn));
    this.onDestroy((scopeEnded) => scopeEnded || scope.$destroy());
    return scope;
  }

  /** The wrapper whose template this is, which need not be the nearest one around it. */
  private wrapper(): Forwarded {
    const caller = templateScope(this.scope).$parent as Scope | null;
    let nearest: Forwarded | undefined;
    for (let element = this.host.element.parent(); element.length; element = element.parent()) {
      const forwarded = element.data(FORWARDED) as Forwarded | undefined;
      if (forwarded && (forwarded.scope === caller || forwarded.scope === caller?.$parent)) return forwarded;
      nearest ??= forwarded;
    }
    if (nearest) return nearest;
    throw this.error(
      'orphan-forward',
      'is in no wrapper that passes attributes on. Give the wrapper `forward`.',
    );
  }
}

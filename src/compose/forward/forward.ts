import type angular from 'angular';
import { type Attributes, type Bindings, Directive, type Scope } from '../../core';
import { normalize } from '../../core/helpers/names';
import { childScope, templateScope } from '../../core/helpers/scopes';
import { assignedNames, writeThrough } from '../../core/helpers/write-through';
import { definitionsOf } from '../../core/helpers/definitions';
import { type Batch, FORWARDED, type Forwarded, parseRenaming, renamed, targetName } from './forwarded';
import { copyAttributes, linkOnto } from './link-onto';
import { compileWithout } from '../../internals/compile';

type Links = Map<string, angular.ITemplateLinkingFunction>;

const RELAY = 'jn-forward-relay';

/** Marks the element of a wrapper's template that gets the attributes which the wrapper passes on. */
export class Forward extends Directive<Links> {
  static readonly selector = '[jn-forward]';
  // After the element's own ng-model, which ng-change needs; before a component that requires a forwarded one.
  static readonly priority = 0.5;
  static readonly bindings = { only: '@jnForward' } satisfies Bindings<Forward>;

  static prepare(): Links {
    return new Map();
  }

  /** Which of the forwarded attributes this element gets. By default all. `a as b` renames one. */
  only!: string;

  /** The `$attrs` of each group of forwarded attributes that has linked. */
  readonly relayed: Attributes[] = [];

  constructor() {
    super();
    const only = parseRenaming(this.attrs.jnForward as string);
    const wrapper = this.wrapper();
    const inner = this.host.element.data(FORWARDED) as Forwarded | undefined;
    for (const { attributes, scope } of wrapper?.batches ?? []) {
      const mine = attributes
        .filter((attribute) => !only.size || only.has(targetName(attribute)))
        .map((attribute) =>
          renamed(attribute, only.get(targetName(attribute)) ?? wrapper?.names.get(targetName(attribute))),
        );
      this.link({ attributes: inner?.takeOver({ attributes: mine, scope }) ?? mine, scope });
    }
  }

  /** Shows the forwarded values to the element's own directives, as an input needs for `type` and `min`. */
  $onInit(): void {
    if (!this.wrapper()) {
      throw this.error(
        'orphan-forward',
        'is in no wrapper that passes attributes on. Give the wrapper `forward`.',
      );
    }
    const braces = this.inject('$interpolate').startSymbol();
    for (const attrs of this.relayed) {
      for (const name of Object.keys(attrs.$attr)) {
        const value: unknown = attrs[name];
        // These would be evaluated in the wrapper's scope, so leave them blank. The real value follows in the first digest.
        if (/^ng(Min|Max|Step)$/.test(name)) this.attrs[name] = 'undefined';
        else if (name !== 'class' && !definitionsOf(name, this.injector).length)
          this.attrs[name] = String(value).includes(braces) ? '' : value;
      }
    }
  }

  private link({ attributes, scope }: Batch): void {
    if (!attributes.length) return;
    const { element, prepared } = this;
    // The attributes are compiled on a carrier element. It has the same tag, since that decides how AngularJS sanitizes `href` and `src`.
    const carrier = document.createElementNS(element.namespaceURI, element.localName);
    for (const attribute of attributes) carrier.setAttributeNode(attribute.cloneNode() as Attr);
    const key = carrier.outerHTML;
    const link = prepared.get(key) ?? this.compile(carrier.cloneNode() as Element);
    prepared.set(key, link);
    linkOnto(link, element, this.scopeFor(scope, carrier), (copy) => {
      copyAttributes(copy, element);
      return element;
    });
  }

  private compile(carrier: Element): angular.ITemplateLinkingFunction {
    carrier.setAttribute(RELAY, '');
    const link = compileWithout(this.inject('$compile'), carrier, normalize(carrier.localName));
    carrier.removeAttribute(RELAY);
    return link;
  }

  /** Reads and writes like the caller's scope, but ends with this element, which may be under an ng-if. */
  private scopeFor(caller: Scope, carrier: Element): Scope {
    const scope = Object.assign(childScope(caller, this.scope), { $jnForward: this });
    writeThrough(scope, assignedNames(carrier));
    this.onDestroy((scopeEnded) => scopeEnded || scope.$destroy());
    return scope;
  }

  /** The wrapper whose template this is, which need not be the nearest one around it. */
  private wrapper(): Forwarded | undefined {
    const caller = templateScope(this.scope).$parent as Scope | null;
    let nearest: Forwarded | undefined;
    for (let element = this.host.element.parent(); element.length; element = element.parent()) {
      const forwarded = element.data(FORWARDED) as Forwarded | undefined;
      if (forwarded && (forwarded.scope === caller || forwarded.scope === caller?.$parent)) return forwarded;
      nearest ??= forwarded;
    }
    return nearest;
  }
}

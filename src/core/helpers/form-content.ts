import angular from 'angular';
import { definitionsOf, isBuiltIn } from './definitions';
import { normalize } from './names';
import type { Injector } from '../types';

/** Directives that are a form control, or that bring in markup from elsewhere, which may hold one. */
const CONTROL_SOURCES = /^(ng(Model|Include|View)|uiView|jn(Form|Dynamic|Outlet|Compile|Render|Layout))$/;
const TRANSCLUSION = /ng-transclude|jn-slot/;
const PANE_WITH_TEMPLATE = /<jn-(tab|panel|slide|step)\s[^>]*\bsrc=/;
const TAGS = /<[a-z](?:"[^"]*"|'[^']*'|[^>"'])*>/gi;

const knownByApp = new WeakMap<Injector, Map<string, boolean>>();

/**
 * Whether a form's validity may depend on these nodes: they hold one of its controls, or `source`, the markup
 * that they came from, could add one later, as under `ng-if`.
 */
export function mayAffectForm(nodes: readonly Node[], source: string, injector: Injector): boolean {
  const roots = nodes.filter((node) => node instanceof Element);
  const isInForm = (node: Node): boolean =>
    !!angular.element(node as Element).inheritedData('$formController');
  // ngModel and form both mark their element with one of these classes.
  const marked = '.ng-valid, .ng-invalid, .ng-pending, .ng-pristine, .ng-dirty, form';
  const live = roots.flatMap((root) => [
    ...(root.matches(marked) ? [root] : []),
    ...root.querySelectorAll(marked),
  ]);
  if (live.some(isInForm)) return true;
  const parent = nodes[0]?.parentNode;
  if (!parent || !isInForm(parent)) return false;
  // In a component's template this does not count, since what the component transcludes is part of `source`.
  return TRANSCLUSION.test(source) || mayAddControl(source, injector);
}

function mayAddControl(html: string, injector: Injector): boolean {
  const names = new Set<string>();
  for (const [tag] of html.matchAll(TAGS)) {
    for (const [name] of tag.replace(/(?<!class)="[^"]*"/g, '').matchAll(/[a-z][\w:-]*/gi))
      names.add(normalize(name));
  }
  return PANE_WITH_TEMPLATE.test(html) || [...names].some((name) => isControlSource(name, injector));
}

function isControlSource(name: string, injector: Injector): boolean {
  const known = knownByApp.get(injector) ?? new Map<string, boolean>();
  knownByApp.set(injector, known);
  if (known.has(name)) return !!known.get(name);
  // Set first, since a template may use its own directive.
  known.set(name, false);
  const isLibrarys = isBuiltIn(name) || /^jn[A-Z]/.test(name);
  const result =
    CONTROL_SOURCES.test(name) ||
    (!isLibrarys &&
      definitionsOf(name, injector).some((definition) => mayDefineControl(definition, injector)));
  known.set(name, result);
  return result;
}

function mayDefineControl(definition: angular.IDirective, injector: Injector): boolean {
  const { template, templateUrl, compile, controller, require } = definition;
  // Nothing tells what a function of the application's will add, or what is in a template that is still to load.
  if (compile || templateUrl || (template && typeof template !== 'string')) return true;
  if (
    controller &&
    typeof controller !== 'string' &&
    injector.annotate(controller as never).includes('$compile')
  )
    return true;
  const required = typeof require === 'string' ? [require] : Object.values(require ?? {});
  if (required.some((name) => /\b(form|ngModel)$/.test(name))) return true;
  return typeof template === 'string' && mayAddControl(template, injector);
}

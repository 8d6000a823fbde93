import angular from 'angular';
import { definitionsOf } from '../definition';
import { normalize } from './names';
import type { Injector } from '../services';

/** Directives that are a form control, or that bring in markup from elsewhere, which may hold one. */
const CONTROL_SOURCES =
  /^(ng(Model|Include|Transclude|View)|uiView|jn(Form|Dynamic|Outlet|Slot|Compile|Render|Layout))$/;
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
  return !!nodes[0]?.parentNode && isInForm(nodes[0].parentNode) && mayAddControl(source, injector);
}

function mayAddControl(html: string, injector: Injector): boolean {
  const names = new Set<string>();
  for (const [tag] of html.matchAll(TAGS)) {
    for (const [name] of tag.replace(/(?<!class)="[^"]*"/g, '').matchAll(/[a-z][\w:-]*/gi))
      names.add(normalize(name));
  }
  // A tab, panel or slide with `src` loads a template.
  return (
    /<jn-(tab|panel|slide)\s[^>]*\bsrc=/.test(html) ||
    [...names].some((name) => isControlSource(name, injector))
  );
}

function isControlSource(name: string, injector: Injector): boolean {
  const known = knownByApp.get(injector) ?? new Map<string, boolean>();
  knownByApp.set(injector, known);
  if (known.has(name)) return !!known.get(name);
  // Set first, since a template may use its own directive.
  known.set(name, false);
  const result =
    CONTROL_SOURCES.test(name) ||
    definitionsOf(name, injector).some(({ template, templateUrl }) => {
      if (!template && !templateUrl) return false;
      const html = typeof template === 'string' ? template : undefined;
      return html === undefined || mayAddControl(html, injector);
    });
  known.set(name, result);
  return result;
}

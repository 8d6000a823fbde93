import {
  type Directive,
  type Injector,
  type Markup,
  takeContent,
  type Template,
  template,
} from '../../core/kit';
import { encloseTemplates, ownTemplate, templatesVersion } from './templates';
import { hostOf } from '../../core/directive';

/** A widget's content, compiled once: its `jn-template` declarations, and the rest. */
export interface SplitContent {
  readonly templates?: Template;
  readonly rest?: Template;
}

const DECLARATION = '[jn-template], [data-jn-template]';

/** For a widget's static `prepare`. `declarations` selects the children that link at once and show nothing. */
export function splitContent(element: Element, injector: Injector, declarations = DECLARATION): SplitContent {
  const templates = document.createDocumentFragment();
  templates.append(...[...element.children].filter((child) => child.matches(declarations)));
  const rest = takeContent(element);
  return {
    templates: templates.firstChild ? template(injector, templates) : undefined,
    rest: rest && template(injector, rest),
  };
}

/** What the caller wrote inside one instance of a widget. */
export class Content {
  /** Everything but the templates; nothing if that is blank. */
  readonly rest?: Markup;

  private readonly found = new Map<string, Markup | undefined>();
  private version = -1;

  constructor(private readonly owner: Directive<SplitContent>) {
    const { callerScope, element } = owner;
    const host = hostOf(owner);
    const prepared = host.prepared as SplitContent;
    encloseTemplates(element);
    this.rest = prepared.rest?.(callerScope, host.transclude);
    if (prepared.templates) owner.stamp(prepared.templates(callerScope, host.transclude), { into: element });
  }

  /** The caller's `jn-template` of this name. Cheap enough for a watcher. */
  template(name: string): Markup | undefined {
    if (this.version !== templatesVersion()) this.found.clear();
    this.version = templatesVersion();
    if (!this.found.has(name)) this.found.set(name, ownTemplate(name, this.owner.element));
    return this.found.get(name);
  }

  /** Calls `listener` when the template of this name comes, goes or is replaced. */
  watchTemplate(name: string, listener: (markup: Markup | undefined) => void): void {
    if (this.owner.prepared.templates) this.owner.watch(() => this.template(name), listener);
  }
}

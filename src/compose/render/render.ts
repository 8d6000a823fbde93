import { type Attributes, type Bindings, Directive, type Injector, type Markup } from '../../core';
import { show } from '../../core/errors';
import { toText } from '../../core/text';
import { Content, nearestTemplate, type SplitContent, splitContent } from '../slots';
import { templatesVersion } from '../slots/templates';
import { type Renderer, type Renderers, typeOf } from './renderers';
import { Rendering } from './rendering';
import { viewportOf } from './viewport';

/**
 * Shows an item with the renderer that suits it. Its content shows when none does.
 * @markup KIND:NAME Replaces one renderer, with `$item` and `$mode`.
 */
export class Render extends Directive<SplitContent> {
  static readonly selector = 'jn-render';
  static readonly bindings = { kind: '@', item: '<', mode: '@?', bindings: '<?' } satisfies Bindings<Render>;

  static prepare(element: HTMLElement, _: Attributes, injector: Injector): SplitContent {
    return splitContent(element, injector);
  }

  /** The family of renderers to choose from. */
  kind!: string;
  /** What to show. Nothing shows while it is `null` or `undefined`. */
  item: unknown;
  /** A word for the predicates and the renderer, such as `edit`. */
  mode?: string;
  /** More bindings for a component, as in `jn-bindings`. */
  bindings?: Record<string, unknown>;

  private readonly written = new Content(this);
  private readonly renderers = this.inject<Renderers>('jnRenderers');
  private readonly viewport = viewportOf(this);
  private readonly rendering = new Rendering(this, this.element, this.callerScope, 'jn-render');
  private override?: { name: string; version: number; markup?: Markup };

  $postLink(): void {
    // Once the digest has settled, since a template under ng-if may still be on its way.
    const check = this.perDigest(() => this.checkChoice());
    const inputs = (): unknown[] => [
      this.choose(),
      this.kind,
      this.item,
      this.mode,
      ...Object.entries(this.bindings ?? {}).flat(),
    ];
    this.watchCollection(inputs, () => {
      const { item, mode, bindings } = this;
      const choice = this.choose();
      this.rendering.show(choice, {
        locals: { $item: item, $mode: mode },
        offered: { item, mode },
        bindings,
      });
      if (!choice && item != null) check();
    });
  }

  private checkChoice(): void {
    const { kind, item } = this;
    if (item == null || !kind || this.choose()) return;
    throw this.error(
      'no-renderer',
      `has no ${show(kind)} renderer for the type ${show(typeOf(item))}. Register one, or a fallback.`,
    );
  }

  private choose(): Renderer | Markup | undefined {
    const { kind, item } = this;
    if (item == null) return undefined;
    const renderer = this.renderers.choose(kind, item, this.mode, this.viewport);
    return (
      this.templateNamed(`${kind}:${renderer?.name ?? toText(typeOf(item))}`) ?? renderer ?? this.written.rest
    );
  }

  private templateNamed(name: string): Markup | undefined {
    const version = templatesVersion();
    if (this.override?.name !== name || this.override.version !== version) {
      this.override = { name, version, markup: nearestTemplate(name, this.element, this.scope) };
    }
    return this.override.markup;
  }
}

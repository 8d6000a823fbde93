import { JoineryError } from '../../core';
import { show } from '../../core/errors';
import type { Viewport } from './viewport';

/** One way to show items of a kind. With neither `type` nor `when`, it is the kind's fallback. */
export interface Renderer<Item = never> {
  /** Matches items whose `type` is this, or one of these. */
  type?: string | readonly string[];
  when?: (item: Item, mode: string | undefined, viewport: Viewport) => unknown;
  /** What a `jn-template="kind:name"` calls it; by default the item's type. */
  name?: string;
  /** A component, which gets `item` and `mode` if it declares them. */
  component?: string;
  /** Markup, which sees `$item`, `$mode` and the caller's scope. */
  template?: string;
  templateUrl?: string;
}

/** The `jnRenderers` service: the renderers that `<jn-render>` chooses from. */
export class Renderers {
  /** @internal Changes whenever a renderer comes or goes. */
  version = 0;

  private readonly byKind = new Map<string, Renderer[]>();

  /** Adds a renderer for a kind, and returns a function that removes it again. */
  add<Item>(kind: string, renderer: Renderer<Item>): () => void {
    const { component, template, templateUrl, when } = renderer ?? {};
    const ways = [component, template, templateUrl].filter((way) => typeof way === 'string');
    if (typeof kind !== 'string' || ways.length !== 1 || (when !== undefined && typeof when !== 'function')) {
      const problem = `jnRenderers.add got a bad renderer for ${show(kind)}. Give one of component, template and templateUrl, and a function for when.`;
      throw new JoineryError('bad-renderer', problem);
    }
    const set = (renderers: Renderer[]): void => {
      this.byKind.set(kind, renderers);
      this.version++;
    };
    set([...this.of(kind), renderer]);
    return () => set(this.of(kind).filter((other) => other !== renderer));
  }

  /** @internal The last registered match, else the last fallback. */
  choose(kind: string, item: unknown, mode: string | undefined, viewport: Viewport): Renderer | undefined {
    const renderers = this.of(kind);
    const itemType = typeOf(item);
    const matches = ({ type, when }: Renderer): boolean =>
      (type === undefined
        ? !!when
        : typeof type === 'string'
          ? type === itemType
          : type.includes(itemType as string)) &&
      (!when || !!when(item as never, mode, viewport));
    return renderers.findLast(matches) ?? renderers.findLast(({ type, when }) => type === undefined && !when);
  }

  /** @internal Whether some renderer of this kind could match the type. */
  has(kind: string, type: string): boolean {
    return this.of(kind).some(
      (renderer) => renderer.type === undefined || [renderer.type].flat().includes(type),
    );
  }

  private of(kind: string): Renderer[] {
    return this.byKind.get(kind) ?? [];
  }
}

/** `jnRenderersProvider`: adds renderers while the application is configured. */
export class RenderersProvider {
  private readonly renderers = new Renderers();

  /** Adds a renderer for a kind. The last match wins. */
  add<Item>(kind: string, renderer: Renderer<Item>): this {
    this.renderers.add(kind, renderer);
    return this;
  }

  $get(): Renderers {
    return this.renderers;
  }
}

export function typeOf(item: unknown): unknown {
  return (item as { type?: unknown } | null | undefined)?.type;
}

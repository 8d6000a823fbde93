import { type Directive, Lifetime, type Undo } from '../../core';
import { arrange, create, keepingFocus, setAttributes } from '../../core/helpers/dom';
import { isObject, show } from '../../core/errors';
import { toNumber } from '../../core/text';
import { NamedView } from '../mount/named-view';
import { matchOldNodes, partsOf, shallowValuesOf, WIDTHS } from './nodes';

const MAX_DEPTH = 64;
const MAX_NODES = 10_000;

/** What a box needs of its `<jn-layout>`. */
export interface BoxLayout extends Pick<
  Directive,
  'scope' | 'injector' | 'element' | 'attrs' | 'onDestroy' | 'error'
> {
  readonly allow?: string[];
  /** Changes whenever `allow` does, also in place. */
  readonly allowVersion: number;
  /** How many nodes the layout has now. */
  size: number;
}

/** One node of a layout. It watches only itself, so a fault or an edit here leaves the others alone. */
export class Box extends Lifetime {
  readonly element = create('div', { class: 'jn-layout-box' });
  readonly end: Undo;

  private readonly view = new NamedView(this, { into: this.element });
  private readonly depth: number;
  private boxes: Box[] = [];

  constructor(
    private readonly layout: BoxLayout,
    private readonly parent: Box | undefined,
    /** The node as the caller's config has it. */
    public given: unknown,
    /** The last part of its path in error messages, such as `.rows[2]`. */
    private pathStep: string,
  ) {
    super((parent ?? layout).scope.$new(true), layout.injector);
    this.depth = (parent?.depth ?? 0) + 1;
    layout.size++;
    this.onDestroy(() => layout.size--);
    this.end = (parent ?? layout).onDestroy((scopeEnded) => {
      if (scopeEnded) return;
      this.scope.$destroy();
      this.element.remove();
    });
    this.watchCollection(
      () => [layout.allowVersion, ...shallowValuesOf(this.given)],
      () => {
        try {
          this.render();
        } catch (error) {
          this.view.clear();
          this.setChildren([], '');
          throw error;
        }
      },
    );
  }

  private get path(): string {
    return (this.parent?.path ?? '') + this.pathStep;
  }

  private render(): void {
    const { layout, given, element } = this;
    const { node, kinds, children } = partsOf(given);
    const [kind] = kinds;
    const refuse = (code: string, problem: string): Error =>
      layout.error(code, `at ${this.path}: ${problem}`);
    if (kinds.length !== 1)
      throw refuse('bad-layout', `${show(given)} needs exactly one of rows, columns and component.`);
    setAttributes(element, { 'data-kind': kind });
    for (const width of WIDTHS) {
      const span = (isObject(node.span) ? node.span : { sm: node.span })[width as 'sm'];
      if (span != null && !(toNumber(span) > 0 && toNumber(span) <= 12))
        throw refuse('bad-layout', `the span ${show(span)} is not from 1 to 12.`);
      element.style.setProperty(`--jn-span-${width}`, span == null ? 'initial' : String(Number(span)));
    }
    if (kind === 'component') {
      this.setChildren([], '');
      const lookup = {
        injector: this.injector,
        label: `jn-layout at ${this.path}`,
        element: layout.element,
        allow: layout.allow,
      };
      // While the value of `allow` is still undefined, nothing is allowed.
      if ('allow' in layout.attrs && layout.allow == null) return this.view.clear();
      return this.view.show(node.component, node.bindings, lookup);
    }
    if (!Array.isArray(children)) throw refuse('bad-layout', `${kind} is ${show(children)}. Give an array.`);
    if (this.parent?.isOrIsInside(given) || (this.depth >= MAX_DEPTH && children.length)) {
      throw refuse('layout-too-large', `it nests more than ${MAX_DEPTH} levels. Flatten it.`);
    }
    if (layout.size - this.boxes.length + children.length > MAX_NODES) {
      throw refuse('layout-too-large', `it has more than ${MAX_NODES} nodes. Split it.`);
    }
    this.view.clear();
    this.setChildren(children, Array.isArray(given) ? '' : `.${kind}`);
  }

  private isOrIsInside(node: unknown): boolean {
    return this.given === node || !!this.parent?.isOrIsInside(node);
  }

  private setChildren(nodes: readonly unknown[], property: string): void {
    if (!nodes.length && !this.boxes.length) return;
    const paired = matchOldNodes(this.boxes, nodes);
    const kept = new Set(paired);
    for (const box of this.boxes) if (!kept.has(box)) box.end();
    this.boxes = Array.from(nodes, (given, index) => {
      const step = `${property}[${index}]`;
      const box = paired[index] ?? new Box(this.layout, this, given, step);
      box.given = given;
      box.pathStep = step;
      return box;
    });
    keepingFocus(() =>
      arrange(
        this.element,
        this.boxes.map(({ element }) => element),
      ),
    );
  }
}

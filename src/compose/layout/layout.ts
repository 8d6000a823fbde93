import { type Bindings, Directive } from '../../core';
import { Box } from './box';
import type { LayoutNode } from './nodes';

/** Nested, responsive rows and columns of components, from JSON. */
export class Layout extends Directive {
  static readonly selector = 'jn-layout';
  static readonly bindings = { root: '<config', allow: '<?' } satisfies Bindings<Layout>;

  /** The top node: `{rows}`, `{columns}` or `{component, bindings}`, each with an optional `span` and `id`. */
  root?: LayoutNode | null;
  /** The names of the components that the config may use. */
  allow?: string[];

  /** How many nodes it has now. */
  size = 0;
  allowVersion = 0;

  private box?: Box;

  $onInit(): void {
    if ('allow' in this.attrs)
      this.watchCollection(
        () => this.allow,
        () => this.allowVersion++,
      );
    this.watch(
      () => this.root,
      (root) => {
        if (root == null) {
          this.box?.end();
          this.box = undefined;
        } else if (this.box) this.box.given = root;
        else {
          this.box = new Box(this, undefined, root, 'config');
          this.element.append(this.box.element);
        }
      },
    );
  }
}

import type { Reader } from '../../interaction/paths';
import type { Shape } from './shape';

/** The child count of a node that has no array of children, as opposed to an empty one. */
const NO_LIST = -1;

/**
 * A record of each node's id, and of its parent or its children, by which a change in place is noticed.
 *
 * Every digest compares all of it. That is why it is kept in flat arrays, and why each comparison is written out:
 * a shared function would see values of every type, and the engine could then not make it quick for any.
 */
export class Structure {
  private readonly nodes: unknown[] = [];
  private readonly ids: unknown[] = [];
  private readonly parentIds: unknown[] = [];
  private readonly childCounts: number[] = [];
  /** The children of the first node, then those of the second, and so on. */
  private readonly children: unknown[] = [];

  constructor(private readonly shape: Shape) {}

  addFlat(node: unknown, id: unknown, parentId: unknown): void {
    this.nodes.push(node);
    this.ids.push(id);
    this.parentIds.push(parentId);
  }

  addNested(node: unknown, id: unknown, children: readonly unknown[] | undefined): void {
    const count = children ? children.length : NO_LIST;
    this.nodes.push(node);
    this.ids.push(id);
    this.childCounts.push(count);
    for (let index = 0; children && index < count; index++) this.children.push(children[index]);
  }

  /** Whether every node is still as it was recorded. */
  isUnchanged(): boolean {
    const { parent } = this.shape;
    return parent ? this.areFlatNodesUnchanged(parent) : this.areNestedNodesUnchanged();
  }

  private areFlatNodesUnchanged(readParentId: Reader): boolean {
    const { nodes, ids, parentIds } = this;
    const readId = this.shape.id;
    for (let index = 0; index < nodes.length; index++) {
      const id = readId(nodes[index]);
      if (id !== ids[index] && !Object.is(id, ids[index])) return false;
      const parentId = readParentId(nodes[index]);
      if (parentId !== parentIds[index] && !Object.is(parentId, parentIds[index])) return false;
    }
    return true;
  }

  private areNestedNodesUnchanged(): boolean {
    const { nodes, ids, childCounts, children: recordedChildren } = this;
    const { id: readId, children: readChildren } = this.shape;
    let firstChild = 0;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      const id = readId(node);
      if (id !== ids[index] && !Object.is(id, ids[index])) return false;

      const children = readChildren(node);
      if (!Array.isArray(children)) {
        if (childCounts[index] !== NO_LIST) return false;
        continue;
      }
      if (children.length !== childCounts[index]) return false;
      for (let position = 0; position < children.length; position++) {
        const child: unknown = children[position];
        const recorded = recordedChildren[firstChild + position];
        if (child !== recorded && !Object.is(child, recorded)) return false;
      }
      firstChild += children.length;
    }
    return true;
  }
}

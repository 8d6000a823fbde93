import { isObject } from '../../core/errors';
import { defaultLabel } from '../../core/helpers/label';
import { toText } from '../../core/text';
import { fieldReader, type Reader } from '../../interaction/paths';

type Node = Record<string, unknown> | null | undefined;
type Keys = Partial<Record<`${'id' | 'label' | 'children' | 'parent' | 'hasChildren'}Key`, string>>;

/** How to read a node. With `parent`, the nodes are a flat list. */
export interface Shape {
  readonly id: Reader;
  readonly label: (node: unknown) => string;
  readonly children: Reader;
  readonly hasChildren: Reader;
  readonly parent?: Reader;
}

// Every digest reads these from every node, and a fixed name is several times quicker than one in a variable.
const readId: Reader = (node) => (node as Node)?.id;
const readChildren: Reader = (node) => (node as Node)?.children;

export function shapeOf({ idKey, labelKey, childrenKey, parentKey, hasChildrenKey }: Keys): Shape {
  const label = labelKey ? fieldReader(labelKey) : defaultLabel;
  return {
    id: idKey ? fieldReader(idKey) : readId,
    label: (node) => toText(isObject(node) ? label(node) : node),
    children: childrenKey ? fieldReader(childrenKey) : readChildren,
    hasChildren: fieldReader(hasChildrenKey || 'hasChildren'),
    parent: parentKey ? fieldReader(parentKey) : undefined,
  };
}

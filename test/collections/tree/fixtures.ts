import { render } from '../../support';

export const node = (label, ...children) => ({ id: label, label, ...(children.length ? { children } : {}) });

export const places = () => [
  node('Europe', node('France', node('Paris'), node('Nîmes')), node('Spain')),
  node('Asia', node('Japan')),
];

export const tree = (attributes = '', values = {}, options = {}) =>
  render(
    `<jn-tree nodes="nodes" expanded="open" ${attributes}></jn-tree>`,
    { nodes: places(), ...values },
    options,
  );

/** The rows, each after a dash for every level of depth. */
export const lines = (view) =>
  view
    .findAll('[role=treeitem]')
    .map((row) => '-'.repeat(row.ariaLevel - 1) + labelOf(row))
    .join(' ');

export const labelOf = (row) => row.querySelector('.jn-row-content').textContent.trim();
export const rowOf = (view, label) => view.findAll('[role=treeitem]').find((row) => labelOf(row) === label);
export const twisty = (view, label) => rowOf(view, label).querySelector('.jn-twisty');

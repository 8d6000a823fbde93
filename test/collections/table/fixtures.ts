import { render, settle } from '../../support';

export const people = () => [
  { id: 1, name: 'Zoë', age: 30, admin: true, address: { city: 'Oslo' } },
  { id: 2, name: 'adam', age: 9, admin: false, address: { city: 'Lima' } },
  { id: 3, name: 'Émile', age: 100, admin: false, address: { city: 'Oslo' } },
];

export const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));

export const COLUMNS = `<jn-column field="name" label="Name" sortable></jn-column>
  <jn-column field="age" label="Age" sortable></jn-column>
  <jn-column field="address.city" label="City" sortable></jn-column>`;

/** Renders a table, and reads it as a person does. Rows and columns count from 0. */
export function table(attributes, columns = COLUMNS, values = {}, options = {}) {
  return reading(
    render(`<jn-table ${attributes}>${columns}</jn-table>`, { rows: people(), ...values }, options),
  );
}

export function reading(view) {
  const host = () => view.find('jn-table');
  return Object.assign(view, {
    host,
    headings: () => view.texts('[role=columnheader]'),
    heading: (column) => view.findAll('[role=columnheader]')[column],
    rows: () => view.findAll('.jn-rows > [role=row]'),
    column: (column) => view.texts(`.jn-rows [aria-colindex="${column + 1}"]`),
    cell: (row, column) => view.find(`[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 1}"]`),
    range: () => view.text('.jn-pager span'),
    async scrollTo(top) {
      host().scrollTop = top;
      await settle();
    },
  });
}

export const focused = () => document.activeElement.textContent.trim();
export const box = (element) => element.getBoundingClientRect();

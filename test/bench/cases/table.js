import { checkJoinery, data, FIELDS, joinery, shows } from '../table-setup.js';

const ROWS = 10_000;

const cells = (tag, content) => FIELDS.map((field) => `<${tag}>${content(field)}</${tag}>`).join('');

export default {
  title: `A table of ${ROWS} rows by ${FIELDS.length} columns, 600 px high`,
  aims: { floor: 1.5, digest: 4 },
  data: () => data(ROWS),
  contenders: {
    Joinery: { ...joinery, check: checkJoinery },
    'an ng-repeat of 20 rows': {
      floor: true,
      template: `<div style="height: 600px; overflow: auto"><table>
        <thead><tr>${cells('th', (field) => field)}</tr></thead>
        <tbody><tr ng-repeat="row in rows | limitTo:20 track by row.id">${cells('td', (field) => `{{row.${field}}}`)}</tr></tbody>
      </table></div>`,
      rendered: ({ root }) => root.querySelector('td'),
      check: ({ root, scope }) => shows(root.querySelectorAll('td'), scope.rows),
    },
    'angular-ui-grid': {
      files: ['angular-ui-grid/ui-grid.core.min.js', 'angular-ui-grid/ui-grid.min.css'],
      modules: ['ui.grid'],
      data() {
        const { rows } = data(ROWS);
        return {
          rows,
          options: { data: rows, rowHeight: 36, columnDefs: FIELDS.map((field) => ({ field })) },
        };
      },
      template: '<div ui-grid="options" style="height: 600px"></div>',
      rendered: ({ root }) => root.querySelector('.ui-grid-row .ui-grid-cell-contents')?.textContent,
      check: ({ root, scope }) =>
        shows(root.querySelectorAll('.ui-grid-row .ui-grid-cell-contents'), scope.rows),
      peer: true,
    },
    'angular-smart-table': {
      files: ['angular-smart-table/dist/smart-table.min.js'],
      modules: ['smart-table'],
      // It takes many seconds, and is not the one to beat.
      rounds: 1,
      template: `<div style="height: 600px; overflow: auto"><table st-table="shown" st-safe-src="rows">
        <thead><tr>${FIELDS.map((field) => `<th st-sort="${field}">${field}</th>`).join('')}</tr></thead>
        <tbody><tr ng-repeat="row in shown track by row.id">${cells('td', (field) => `{{row.${field}}}`)}</tr></tbody>
      </table></div>`,
      rendered: ({ root }) => root.querySelector('td'),
      check: ({ root, scope }) => shows(root.querySelectorAll('td'), scope.rows),
      peer: true,
    },
  },
};

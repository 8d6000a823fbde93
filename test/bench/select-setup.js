const bootstrapStyles = 'bootstrap/dist/css/bootstrap.min.css';

export const parts = (length) => Array.from({ length }, (_, id) => ({ id, name: `Part ${id}` }));

export const joinery = { files: ['/joinery.js', '/joinery.css', bootstrapStyles], modules: ['joinery'] };

export const uiSelect = {
  files: ['ui-select/dist/select.js', 'ui-select/dist/select.css', bootstrapStyles],
  modules: ['ui.select'],
  peer: true,
};

export const JOINERY_SELECT =
  '<jn-select label="Part" ng-model="row.id" items="parts" label-by="name" value-by="id"></jn-select>';

export const UI_SELECT = `<ui-select ng-model="row.id">
  <ui-select-match>{{$select.selected.name}}</ui-select-match>
  <ui-select-choices repeat="part.id as part in parts | filter: {name: $select.search}">{{part.name}}</ui-select-choices>
</ui-select>`;

/** The label that each closed select shows. */
export const labels = (root) =>
  [...root.querySelectorAll('.jn-select-input, .ui-select-match-text')].map(
    (element) => element.value ?? element.textContent.trim(),
  );

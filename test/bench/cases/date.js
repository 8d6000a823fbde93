const INPUTS = 200;

const inputs = (attributes) => `<div ng-repeat="row in rows"><input ${attributes}></div>`;
const bootstrapStyles = 'bootstrap/dist/css/bootstrap.min.css';
const rows = (valueOf) => Array.from({ length: INPUTS }, (_, index) => ({ day: valueOf((index % 28) + 1) }));
const isoDay = (date) => `2027-03-${String(date).padStart(2, '0')}`;

export default {
  title: `${INPUTS} closed date inputs`,
  data: () => ({ rows: rows(isoDay) }),
  rendered: ({ root }) => root.children.length === INPUTS && !!root.lastElementChild.firstElementChild.value,
  async check({ root, nextFrame }) {
    const input = root.querySelector('input');
    if (input.value !== '03/01/2027' || root.querySelector('[role=grid]')) return false;
    input.click();
    await nextFrame();
    return !!root.querySelector('[role=grid]');
  },
  contenders: {
    Joinery: {
      files: ['/joinery.js', '/joinery.css', bootstrapStyles],
      modules: ['joinery'],
      template: inputs('jn-date lang="en-US" ng-model="row.day"'),
    },
    'angular-ui-bootstrap': {
      files: ['angular-ui-bootstrap/dist/ui-bootstrap-tpls.js', bootstrapStyles],
      modules: ['ui.bootstrap'],
      data: () => ({ rows: rows((date) => new Date(2027, 2, date)) }),
      template: inputs(
        'uib-datepicker-popup="MM/dd/yyyy" ng-model="row.day" is-open="row.open" ng-click="row.open = true"',
      ),
      peer: true,
      aims: { watchers: 4 },
    },
    'the inputs alone': {
      floor: true,
      files: [bootstrapStyles],
      template: inputs('ng-model="row.day"'),
      check: ({ root }) => root.querySelector('input').value === '2027-03-01',
    },
  },
};

// The drop-in beside UI Bootstrap itself, on the same templates.
const STYLES = 'bootstrap/dist/css/bootstrap.min.css';
const repeat = (markup) => `<div ng-repeat="item in items">${markup}</div>`;

/** Each has its title, how many items it repeats, its markup, and a selector that then has so many matches. */
const WIDGETS = [
  [
    'closed tooltips',
    2000,
    '<button ng-repeat="item in items" uib-tooltip="{{item.text}}">{{item.label}}</button>',
    'button',
    { digest: 2 },
  ],
  ['closed popovers', 500, repeat('<button uib-popover="{{item.text}}">{{item.label}}</button>'), 'button'],
  [
    'closed dropdowns',
    500,
    repeat(
      '<div uib-dropdown><button uib-dropdown-toggle>{{item.label}}</button><ul uib-dropdown-menu><li><a href>Copy</a></li></ul></div>',
    ),
    '.dropdown-toggle',
  ],
  ['modal of 100 lines', 100, '<div ng-controller="Opener"></div>', '.modal-content p'],
  [
    'tabs',
    50,
    '<uib-tabset><uib-tab ng-repeat="item in items" heading="{{item.label}}"><p>{{item.text}}</p></uib-tab></uib-tabset>',
    '.tab-pane p',
  ],
  [
    'accordion groups',
    100,
    '<uib-accordion><div uib-accordion-group ng-repeat="item in items" class="panel-default" heading="{{item.label}}"><p>{{item.text}}</p></div></uib-accordion>',
    '.panel-body p',
  ],
  ['collapsed boxes', 200, repeat('<div uib-collapse="!item.isOn">{{item.text}}</div>'), '.collapse'],
  [
    'alerts',
    200,
    repeat('<div uib-alert class="alert-info" close="item.isOn = true">{{item.text}}</div>'),
    '.alert .close',
  ],
  [
    'progress bars',
    200,
    repeat('<uib-progressbar value="item.number">{{item.label}}</uib-progressbar>'),
    '.progress-bar',
  ],
  [
    'slides',
    50,
    '<div uib-carousel active="0"><div uib-slide ng-repeat="item in items" index="$index"><p>{{item.text}}</p></div></div>',
    '.item p',
  ],
  [
    'pairs of radio buttons',
    200,
    repeat(
      '<label class="btn" ng-model="item.number" uib-btn-radio="3">3</label><label class="btn" ng-model="item.number" uib-btn-radio="4">4</label>',
    ),
    '.btn.active',
  ],
  [
    'paginations',
    100,
    repeat(
      '<ul uib-pagination ng-model="item.number" total-items="500" max-size="5" boundary-links="true"></ul>',
    ),
    'li.active',
  ],
  ['pagers', 100, repeat('<ul uib-pager ng-model="item.number" total-items="500"></ul>'), 'li.next'],
  ['ratings', 200, repeat('<span uib-rating ng-model="item.number"></span>'), 'i:last-of-type'],
  [
    'closed typeaheads',
    200,
    repeat('<input ng-model="item.label" uib-typeahead="other.label for other in items">'),
    'input[aria-autocomplete]',
  ],
  ['calendars', 10, repeat('<div uib-datepicker ng-model="item.date"></div>'), 'tbody'],
  [
    'closed date popups',
    200,
    repeat('<input ng-model="item.date" uib-datepicker-popup is-open="item.isOn">'),
    'input.ng-not-empty',
  ],
  ['time pickers', 50, repeat('<div uib-timepicker ng-model="item.date"></div>'), '.hours input'],
];

function setup(app) {
  const template = '<h3 class="modal-title">Items</h3><p ng-repeat="item in items">{{item.text}}</p>';
  app.controller('Opener', [
    '$uibModal',
    function ($uibModal) {
      $uibModal.open({ template });
    },
  ]);
}

export default WIDGETS.map(([name, count, template, selector, aims]) => {
  const isComplete = () => globalThis.document.querySelectorAll(selector).length === count;
  const item = (_, index) => ({
    label: `Item ${index}`,
    text: `Text ${index}`,
    number: 3,
    date: new Date(2027, 2, 1, 9),
  });
  return {
    title: `Drop-in: ${name.startsWith('modal') ? 'a' : count} ${name}`,
    template,
    setup,
    data: () => ({ items: Array.from({ length: count }, item) }),
    rendered: isComplete,
    check: isComplete,
    contenders: {
      'The drop-in': { files: ['/drop-in.js', STYLES], modules: ['ui.bootstrap'] },
      'angular-ui-bootstrap': {
        files: ['angular-ui-bootstrap/dist/ui-bootstrap-tpls.js', STYLES],
        modules: ['ui.bootstrap'],
        peer: true,
        aims: { render: 1, ...aims },
      },
    },
  };
});

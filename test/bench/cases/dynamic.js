const COUNT = 3000;
const KINDS = {
  'note-card': '<h3>Note</h3><p>{{$ctrl.value}}</p>',
  'stat-card': '<span>Stat</span><strong>{{$ctrl.value}}</strong>',
  'task-card': '<div><b>Task</b><i>{{$ctrl.value}}</i></div>',
};
const names = Object.keys(KINDS);

/** The usual directive written by hand: it watches the name, and compiles the component for this item. */
const compileItem = ($compile) => (scope, element, attrs) => {
  let inner;
  scope.$watch(attrs.compileItem, (name) => {
    inner?.$destroy();
    inner = scope.$new();
    element.empty().append($compile(`<${name} value="i.value"></${name}>`)(inner));
  });
};

const joinery = (bindings) => ({
  files: ['/joinery.js', '/joinery.css'],
  modules: ['joinery'],
  template: `<div ng-repeat="i in items"><div jn-dynamic="i.type" ${bindings}></div></div>`,
});

export default {
  title: `${COUNT} components by name, with jn-bindings`,
  aims: { floor: 1.5, digest: 3 },
  setup(app) {
    for (const [name, template] of Object.entries(KINDS)) {
      app.component(name.replace('-c', 'C'), { bindings: { value: '<' }, template });
    }
  },
  data: () => ({
    items: Array.from({ length: COUNT }, (_, id) => ({
      type: names[id % names.length],
      value: id * 7,
    })),
  }),
  rendered: ({ root }) => root.querySelector(names[0]),
  check({ root, scope }) {
    const cards = root.querySelectorAll(names.join());
    return scope.items.every(
      ({ type, value }, index) =>
        cards[index]?.localName === type && cards[index].textContent.slice(4) === String(value),
    );
  },
  contenders: {
    Joinery: joinery('jn-bindings="{value: i.value}"'),
    'the components written out': {
      floor: true,
      template: '<div ng-repeat="i in items"><note-card value="i.value"></note-card></div>',
      check: ({ root }) =>
        root.querySelectorAll('note-card')[COUNT - 1].textContent === `Note${(COUNT - 1) * 7}`,
    },
    '$compile per item': {
      peer: true,
      setup: (app) => app.directive('compileItem', ['$compile', compileItem]),
      template: '<div ng-repeat="i in items" compile-item="i.type"></div>',
    },
    'Joinery, with attributes': joinery('value="i.value"'),
  },
};

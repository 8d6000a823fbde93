const COUNT = 3000;
const KINDS = {
  'note-card': '<h3>{{$ctrl.item.title}}</h3><p>{{$ctrl.item.value}}</p>',
  'stat-card': '<span>{{$ctrl.item.title}}</span><strong>{{$ctrl.item.value}}</strong>',
  'task-card': '<div><b>{{$ctrl.item.title}}</b><i>{{$ctrl.item.value}}</i></div>',
};
const names = Object.keys(KINDS);

/** The usual directive written by hand: it watches the name, and compiles the component for this item. */
const compileItem = ($compile) => (scope, element, attrs) => {
  let inner;
  scope.$watch(attrs.compileItem, (name) => {
    inner?.$destroy();
    inner = scope.$new();
    element.empty().append($compile(`<${name} item="item"></${name}>`)(inner));
  });
};

export default {
  title: `${COUNT} components of ${names.length} kinds, chosen by name`,
  setup(app) {
    for (const [name, template] of Object.entries(KINDS)) {
      app.component(name.replace('-c', 'C'), { bindings: { item: '<' }, template });
    }
  },
  data: () => ({
    items: Array.from({ length: COUNT }, (_, id) => ({
      type: names[id % names.length],
      title: `Item ${id}`,
      value: id * 7,
    })),
  }),
  rendered: ({ root }) => root.querySelector(names[0]),
  check({ root, scope }) {
    const cards = root.querySelectorAll(names.join());
    return scope.items.every(
      ({ type, title, value }, index) =>
        cards[index]?.localName === type && cards[index].textContent === title + value,
    );
  },
  contenders: {
    Joinery: {
      files: ['/joinery.js', '/joinery.css'],
      modules: ['joinery'],
      template: '<div ng-repeat="item in items"><div jn-dynamic="item.type" item="item"></div></div>',
    },
    '$compile per item': {
      setup: (app) => app.directive('compileItem', ['$compile', compileItem]),
      template: '<div ng-repeat="item in items" compile-item="item.type"></div>',
      aims: { render: 1.6, digest: 3 },
    },
  },
};

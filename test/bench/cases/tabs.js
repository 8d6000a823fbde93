const TABS = 50;
const BINDINGS = 100;

const content = '<div class="line" ng-repeat="line in tab.lines">{{line.text}}</div>';
const visibleLines = (root) => [...root.querySelectorAll('.line')].filter((line) => line.checkVisibility());

export default {
  title: `${TABS} tabs of ${BINDINGS} bindings each`,
  aims: { floor: 1.5, digest: 30 },
  data: () => ({
    tabs: Array.from({ length: TABS }, (_, tab) => ({
      title: `Tab ${tab}`,
      lines: Array.from({ length: BINDINGS }, (_, line) => ({ text: `${tab}.${line}` })),
    })),
  }),
  rendered: ({ root }) => root.querySelector('.line')?.checkVisibility(),
  async check({ root, nextFrame }) {
    const headers = root.querySelectorAll('[role=tab], .nav-link');
    const shows = (tab) =>
      visibleLines(root).filter((line, index) => line.textContent === `${tab}.${index}`).length === BINDINGS;
    if (headers.length !== TABS || !shows(0)) return false;
    headers[TABS - 1].click();
    await nextFrame();
    return shows(TABS - 1);
  },
  contenders: {
    Joinery: {
      files: ['/joinery.js', '/joinery.css'],
      modules: ['joinery'],
      template: `<jn-tabs><jn-tab ng-repeat="tab in tabs" label="{{tab.title}}">${content}</jn-tab></jn-tabs>`,
    },
    '50 buttons and one pane': {
      floor: true,
      template: `<div ng-init="shown = {tab: tabs[0]}">
        <button role="tab" ng-repeat="tab in tabs" ng-click="shown.tab = tab">{{tab.title}}</button>
        ${content.replace('in tab.', 'in shown.tab.')}
      </div>`,
    },
    'angular-ui-bootstrap': {
      files: ['angular-ui-bootstrap/dist/ui-bootstrap-tpls.js', 'bootstrap/dist/css/bootstrap.min.css'],
      modules: ['ui.bootstrap'],
      template: `<uib-tabset><uib-tab ng-repeat="tab in tabs" heading="{{tab.title}}">${content}</uib-tab></uib-tabset>`,
      peer: true,
    },
  },
};

const BUTTONS = 2000;

const buttons = (attribute) => `<button ng-repeat="item in items" ${attribute}>{{item.label}}</button>`;
const bootstrapStyles = 'bootstrap/dist/css/bootstrap.min.css';

export default {
  title: `${BUTTONS} buttons with closed tooltips`,
  aims: { floor: 1.2, digest: 2 },
  data: () => ({
    items: Array.from({ length: BUTTONS }, (_, index) => ({ label: `Item ${index}`, tip: `Tip ${index}` })),
  }),
  rendered: ({ root }) => root.lastElementChild?.textContent === `Item ${BUTTONS - 1}`,
  async check({ root, nextFrame }) {
    const { document, PointerEvent } = globalThis;
    const tooltip = () => document.querySelector('[role=tooltip], .tooltip')?.textContent.trim();
    if (root.children.length !== BUTTONS || tooltip()) return false;
    for (const type of ['pointerover', 'mouseover', 'mouseenter']) {
      root.children[7].dispatchEvent(new PointerEvent(type, { bubbles: true }));
    }
    for (let frames = 0; frames < 120 && !tooltip(); frames++) await nextFrame();
    return tooltip() === 'Tip 7';
  },
  contenders: {
    // Both have Bootstrap's styles, so that their buttons take equally long to lay out.
    Joinery: {
      files: ['/joinery.js', '/joinery.css', bootstrapStyles],
      modules: ['joinery'],
      template: buttons('jn-tooltip="item.tip"'),
    },
    'angular-ui-bootstrap': {
      files: ['angular-ui-bootstrap/dist/ui-bootstrap-tpls.js', bootstrapStyles],
      modules: ['ui.bootstrap'],
      template: buttons('uib-tooltip="{{item.tip}}"'),
      peer: true,
    },
    'the buttons alone': {
      floor: true,
      files: [bootstrapStyles],
      template: buttons(''),
      check: ({ root }) => root.children.length === BUTTONS,
    },
  },
};

import { joinery, JOINERY_SELECT, labels, parts, UI_SELECT, uiSelect } from '../select-setup.js';

const ITEMS = 5000;
const LAST = `Part ${ITEMS - 1}`;

const lastOption = (root) => [...root.querySelectorAll('[role=option]')].at(-1)?.textContent.trim();

export default {
  title: `A select of ${ITEMS} items, opened on the last`,
  data: () => ({ parts: parts(ITEMS), row: { id: ITEMS - 1 } }),
  rendered: ({ root }) => labels(root)[0] === LAST,
  async measure({ root, nextFrame }) {
    const { performance } = globalThis;
    const start = performance.now();
    root.querySelector('.jn-select-input, .ui-select-toggle').click();
    for (let frames = 0; frames < 120 && lastOption(root) !== LAST; frames++) await nextFrame();
    root.getBoundingClientRect();
    return { 'open, ms': performance.now() - start };
  },
  check: ({ root, scope }) => lastOption(root) === LAST && scope.row.id === ITEMS - 1,
  contenders: {
    Joinery: { ...joinery, template: JOINERY_SELECT },
    'ui-select': { ...uiSelect, template: UI_SELECT, aims: { 'open, ms': 10 } },
  },
};

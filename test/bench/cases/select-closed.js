import { joinery, JOINERY_SELECT, labels, parts, UI_SELECT, uiSelect } from '../select-setup.js';

const SELECTS = 200;

const repeated = (select) => `<div ng-repeat="row in rows">${select}</div>`;

export default {
  title: `${SELECTS} closed selects`,
  data: () => ({ parts: parts(SELECTS), rows: parts(SELECTS) }),
  rendered: ({ root }) => labels(root).at(-1) === `Part ${SELECTS - 1}`,
  check: ({ root }) => labels(root).filter((label, index) => label === `Part ${index}`).length === SELECTS,
  contenders: {
    Joinery: { ...joinery, template: repeated(JOINERY_SELECT) },
    'ui-select': { ...uiSelect, template: repeated(UI_SELECT), aims: { watchers: 4 } },
  },
};

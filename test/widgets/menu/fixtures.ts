import { render, user } from '../../support';

export const ITEM = '[role^=menuitem]';

export const focused = () => (document.activeElement as HTMLElement).innerText.trim();
export const item = (view, text) => view.findAll(ITEM).find((match) => match.textContent.trim() === text);
export const box = (element) => element.getBoundingClientRect();

/** Renders markup and opens its first menu with a click. */
export async function renderOpen(markup, values = {}, options = {}) {
  const view = render(markup, values, options);
  await user.click('.jn-menu-button');
  return view;
}

export const FILE = `<jn-menu label="File" open="open" on-select="chosen = $value">
  <jn-menu-item value="'new'">New</jn-menu-item>
  <jn-menu-item value="'print'" disabled>Print</jn-menu-item>
  <jn-menu-separator></jn-menu-separator>
  <jn-menu label="Export">
    <jn-menu-item value="'pdf'">PDF</jn-menu-item>
    <jn-menu label="Image"><jn-menu-item value="'png'">PNG</jn-menu-item></jn-menu>
  </jn-menu>
  <jn-menu-item value="'page'">Page setup</jn-menu-item>
</jn-menu><button id="after">After</button>`;

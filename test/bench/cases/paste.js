const LINES = 500;
const lines = Array.from({ length: LINES }, (_, index) => `Line ${index} of a pasted note`);

const CLIPBOARDS = {
  'plain text': { 'text/plain': lines.join('\n') },
  'Windows text': { 'text/plain': lines.join('\r\n') },
  HTML: { 'text/plain': lines.join('\n'), 'text/html': lines.map((line) => `<p>${line}</p>`).join('') },
};
const MODES = [
  { mode: 'text', attribute: 'jn-editable', bare: 'plaintext-only' },
  { mode: 'HTML', attribute: 'jn-editable="html"', bare: 'true' },
];

const hasAllLines = (text) => text.match(/Line \d+ of a pasted note/g)?.join() === lines.join();

async function copy(clipboard, press) {
  const fill = (event) => {
    event.preventDefault();
    for (const [type, data] of Object.entries(clipboard)) event.clipboardData.setData(type, data);
  };
  globalThis.addEventListener('copy', fill, { once: true });
  await press('ControlOrMeta+c');
}

/** The time from the `paste` event until the pasted content is laid out. */
function timeNextPaste(root) {
  const { performance } = globalThis;
  return new Promise((resolve) => {
    const startClock = () => {
      const start = performance.now();
      setTimeout(() => {
        root.getBoundingClientRect();
        resolve(performance.now() - start);
      });
    };
    globalThis.addEventListener('paste', startClock, { once: true, capture: true });
  });
}

export default MODES.flatMap(({ mode, attribute, bare }) =>
  Object.entries(CLIPBOARDS).map(([kind, clipboard]) => ({
    title: `${LINES} lines of ${kind}, pasted into an editable in ${mode} mode`,
    data: () => ({ note: '' }),
    rendered: ({ root }) => root.firstElementChild.isContentEditable,
    async measure({ root, press }) {
      await copy(clipboard, press);
      root.firstElementChild.focus();
      const [time] = await Promise.all([timeNextPaste(root), press('ControlOrMeta+v')]);
      return { 'paste, ms': time };
    },
    contenders: {
      Joinery: {
        files: ['/joinery.js', '/joinery.css'],
        modules: ['joinery'],
        template: `<div ${attribute} ng-model="note" aria-label="Note"></div>`,
        check: ({ root, scope }) => hasAllLines(root.textContent) && hasAllLines(scope.note),
      },
      'a bare editable element': {
        template: `<div contenteditable="${bare}"></div>`,
        check: ({ root }) => hasAllLines(root.textContent),
        // Joinery may take ten times as long.
        aims: { 'paste, ms': 0.1 },
      },
    },
  })),
);

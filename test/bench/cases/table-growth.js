import { checkJoinery, data, joinery } from '../table-setup.js';

const FRAMES = 60;
const PIXELS_A_FRAME = 200;
const FRAME_BUDGET_MS = 16;

const { performance } = globalThis;

function heap() {
  globalThis.gc();
  return performance.memory.usedJSHeapSize / 2 ** 20;
}

/** The time from a change on the scope until its result is laid out. */
function time({ root, scope }, values) {
  const start = performance.now();
  scope.$apply(() => Object.assign(scope, values));
  root.getBoundingClientRect();
  return performance.now() - start;
}

/** The main thread's work in each frame: from the scroll event, through layout and paint, to the next task. */
async function scrollFrames({ root, nextFrame }) {
  const host = root.firstElementChild;
  const frames = [];
  let start;
  root.addEventListener('scroll', () => (start ??= performance.now()), true);
  while (frames.length < FRAMES) {
    start = undefined;
    host.scrollTop += PIXELS_A_FRAME;
    await nextFrame();
    frames.push(performance.now() - start);
  }
  host.scrollTop = 0;
  await nextFrame();
  return frames.sort((a, b) => a - b);
}

const sized = (count) => ({ ...joinery, data: () => data(count) });

/** Only its idle digest is of interest, which for a million rows should be under 3 times that for a thousand. */
const immutable = (count) => ({
  ...joinery,
  rounds: 3,
  data: () => ({ ...data(count), sort: 'id' }),
  template: joinery.template.replace('<jn-table', '<jn-table immutable'),
  measure: undefined,
});

export default {
  title:
    'The same table at ten times the rows: ratios should be 1x for watchers and nodes, and at most 10x otherwise',
  async measure(view) {
    const nodes = view.root.querySelectorAll('*').length;
    const megabytes = heap();
    const frames = await scrollFrames(view);
    const figures = {
      'DOM nodes': nodes,
      'heap with the data, MB': megabytes,
      'scroll frame, median ms': frames[FRAMES / 2],
      'scroll frame, worst ms': frames.at(-1),
      [`frames of ${FRAMES} over ${FRAME_BUDGET_MS} ms`]: frames.filter((ms) => ms > FRAME_BUDGET_MS).length,
      'sort by number, ms': time(view, { sort: 'score' }),
      'sort by distinct text, ms': time(view, { sort: 'name' }),
      'reverse that sort, ms': time(view, { sort: '-name' }),
      'digest while sorted, ms': time(view, {}),
    };
    time(view, { sort: undefined });
    figures['first search, ms'] = time(view, { search: 'z' });
    figures['next search, ms'] = time(view, { search: 'zurich' });
    figures['digest while searching, ms'] = time(view, {});
    time(view, { search: '' });
    return figures;
  },
  check: checkJoinery,
  contenders: {
    '10,000 rows': sized(10_000),
    '100,000 rows': sized(100_000),
    'immutable, sorted, 1,000 rows': immutable(1000),
    'immutable, sorted, 1,000,000 rows': {
      ...immutable(1_000_000),
      against: 'immutable, sorted, 1,000 rows',
    },
  },
};

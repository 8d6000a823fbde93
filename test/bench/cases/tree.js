const BOX = 'class="box" style="height: 600px; overflow: auto"';
const SCROLL_FRAMES = 60;
const SCROLL_STEP_PX = 240;

/** Four levels, with ten children to a node: 1,111 nodes for each root. */
function forest(roots) {
  const open = [];
  const grow = (count, prefix, depth) =>
    Array.from({ length: count }, (_, index) => {
      const id = prefix + index;
      if (depth) open.push(id);
      return { id, label: `Node ${id}`, children: depth ? grow(10, `${id}.`, depth - 1) : [] };
    });
  return { nodes: grow(roots, '', 3), open, query: '' };
}

const labels = (root) => [...root.querySelectorAll('.label')].map((label) => label.textContent);

async function size({ root }) {
  // Collected from a task of its own, or earlier samples' trees stay alive.
  await globalThis.gc({ type: 'major', execution: 'async' });
  return {
    'DOM nodes': root.querySelectorAll('*').length,
    'heap of the page, MB': performance.memory.usedJSHeapSize / 2 ** 20,
  };
}

/** Script and layout for each frame of a fast scroll. Painting is left out, since a page cannot time it. */
async function scrolling({ root, nextFrame }) {
  const box = root.querySelector('.box');
  const times = [];
  for (let frame = 0; frame < SCROLL_FRAMES; frame++) {
    const start = performance.now();
    box.scrollTop += SCROLL_STEP_PX;
    box.dispatchEvent(new Event('scroll'));
    box.getBoundingClientRect();
    times.push(performance.now() - start);
    await nextFrame();
  }
  times.sort((a, b) => a - b);
  return { 'median scroll frame, ms': times[SCROLL_FRAMES >> 1], 'worst scroll frame, ms': times.at(-1) };
}

function search({ root, scope }, query) {
  const start = performance.now();
  scope.$apply(() => (scope.query = query));
  root.getBoundingClientRect();
  const time = performance.now() - start;
  if (query && !labels(root).some((label) => label.includes(query)))
    throw new Error(`"${query}" was not found.`);
  return time;
}

const joinery = {
  files: ['/joinery.js', '/joinery.css'],
  modules: ['joinery'],
  template: `<jn-tree ${BOX} nodes="nodes" expanded="open" search="query">
    <span jn-template="node" class="label">{{$node.label}}</span>
  </jn-tree>`,
  async measure(view) {
    const figures = { ...(await size(view)), ...(await scrolling(view)) };
    figures['first search, ms'] = search(view, '7.7');
    figures['next search, ms'] = search(view, '7.7.7');
    search(view, '');
    return figures;
  },
};

const template = (id, markup) => `<script type="text/ng-template" id="${id}">${markup}</script>`;

export default {
  title: 'A tree of 11,110 nodes, all open, 600 px high',
  aims: { floor: 2, digest: 200 },
  data: () => forest(10),
  rendered: ({ root }) => root.querySelector('.label'),
  measure: size,
  async check({ root, scope, nextFrame }) {
    const starts = labels(root).slice(0, 5).join() === 'Node 0,Node 0.0,Node 0.0.0,Node 0.0.0.0,Node 0.0.0.1';
    root.querySelector('.box').scrollTop = 1e9;
    await nextFrame();
    await nextFrame();
    return starts && labels(root).at(-1) === `Node ${scope.nodes.length - 1}.9.9.9`;
  },
  contenders: {
    Joinery: joinery,
    'an ng-repeat of 30 rows': {
      floor: true,
      data: () => ({
        ...forest(10),
        rows: Array.from({ length: 30 }, (_, index) => ({ label: `Node ${index}` })),
      }),
      template: `<div ${BOX}><div ng-repeat="row in rows"><span class="label">{{row.label}}</span></div></div>`,
      check: ({ root }) => labels(root).at(-1) === 'Node 29',
    },
    'ng-include': {
      rounds: 5,
      // Each level of a recursive template takes more rounds of the digest.
      setup: (app) => app.config(['$rootScopeProvider', (provider) => void provider.digestTtl(50)]),
      template: `${template(
        'node',
        `<span class="label">{{node.label}}</span>
        <ul><li ng-repeat="node in node.children" ng-include="'node'"></li></ul>`,
      )}<ul ${BOX}><li ng-repeat="node in nodes" ng-include="'node'"></li></ul>`,
      rendered: ({ root }) => root.querySelectorAll('.label').length === 11_110,
      peer: true,
    },
    'angular-ui-tree': {
      files: ['angular-ui-tree/dist/angular-ui-tree.js', 'angular-ui-tree/dist/angular-ui-tree.css'],
      modules: ['ui.tree'],
      // It takes about a minute, and is not the one to beat.
      rounds: 1,
      setup: (app) => app.config(['$rootScopeProvider', (provider) => void provider.digestTtl(50)]),
      template: `${template(
        'node',
        `<div ui-tree-handle class="label">{{node.label}}</div>
        <ol ui-tree-nodes ng-model="node.children">
          <li ng-repeat="node in node.children" ui-tree-node ng-include="'node'"></li>
        </ol>`,
      )}<div ui-tree ${BOX}><ol ui-tree-nodes ng-model="nodes">
        <li ng-repeat="node in nodes" ui-tree-node ng-include="'node'"></li>
      </ol></div>`,
      rendered: ({ root }) => root.querySelectorAll('.label').length === 11_110,
      peer: true,
    },
    // Its ratios are the growth: 1 for watchers and DOM nodes, and at most 10 for time and heap.
    'Joinery, 10 x the nodes': { ...joinery, data: () => forest(100) },
  },
};

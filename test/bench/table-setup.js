// What the table's cases share.
export const FIELDS = ['id', 'name', 'city', 'team', 'email', 'age', 'score', 'stock', 'code', 'note'];

const CITIES = ['Kraków', 'Lagos', 'Lyon', 'Malmö', 'Osaka', 'São Paulo', 'Zürich'];
const ROWS_CHECKED = 14;

export function data(count) {
  const rows = Array.from({ length: count }, (_, id) => {
    const shuffled = (id * 7919) % count;
    return {
      id,
      name: `Name ${shuffled.toString(36)}`,
      city: CITIES[id % CITIES.length],
      team: `Team ${id % 40}`,
      email: `u${id}@a.test`,
      age: 18 + (id % 60),
      score: shuffled / 4,
      stock: id % 997,
      code: `C${shuffled}`,
      note: id % 3 ? 'Paid' : 'Open',
    };
  });
  return { rows };
}

/** Whether these cells begin with the first rows, in full. */
export function shows(cells, rows) {
  return rows
    .slice(0, ROWS_CHECKED)
    .flatMap((row) => FIELDS.map((field) => String(row[field])))
    .every((text, index) => cells[index]?.textContent.trim() === text);
}

export const joinery = {
  files: ['/joinery.js', '/joinery.css'],
  modules: ['joinery'],
  template: `<jn-table rows="rows" track-by="id" sort="sort" search="search" style="height: 600px">
    ${FIELDS.map((field) => `<jn-column field="${field}" sortable></jn-column>`).join('')}
  </jn-table>`,
  rendered: ({ root }) => root.querySelector('[role=gridcell]')?.textContent,
};

/** The first rows show, and scrolling reaches the last. */
export async function checkJoinery({ root, scope, nextFrame }) {
  if (!shows(root.querySelectorAll('[role=gridcell]'), scope.rows)) return false;
  root.firstElementChild.scrollTop = 1e9;
  await nextFrame();
  await nextFrame();
  return root.querySelector('.jn-rows > :last-child > *').textContent === String(scope.rows.length - 1);
}

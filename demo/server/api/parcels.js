const { HttpError, sendJson } = require('../http');

const MAX_LIMIT = 200;
const CITIES = [
  'Bogotá',
  'Cork',
  'Gdańsk',
  'Kyoto',
  'Lisbon',
  'Malmö',
  'Nairobi',
  'Perth',
  'Québec',
  'Tromsø',
  'Zürich',
];

const parcels = Array.from({ length: 20_000 }, (_, index) => ({
  code: `P${String(index + 1).padStart(5, '0')}`,
  from: CITIES[index % 11],
  to: CITIES[(index + 1 + ((index * 7) % 10)) % 11],
  weight: (1 + ((index * 131) % 299)) / 10,
}));

const collator = new Intl.Collator('en');
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ø', 'o').toLowerCase();
const texts = parcels.map(({ code, from, to }) => plain(`${code}\n${from}\n${to}`));

/** `GET /api/parcels?offset=0&limit=8&search=cork&order=weight:desc&order=code:asc` gives `{rows, total}`. */
exports.request = (req, res, { searchParams }) => {
  const offset = count(searchParams, 'offset', 0);
  const limit = Math.min(count(searchParams, 'limit', 50), MAX_LIMIT);
  const search = plain(searchParams.get('search') ?? '');
  const found = parcels.filter((_, index) => texts[index].includes(search));
  for (const compare of searchParams.getAll('order').map(comparer).reverse()) found.sort(compare);
  sendJson(res, { rows: found.slice(offset, offset + limit), total: found.length });
};

function count(params, name, fallback) {
  const value = Number(params.get(name) ?? fallback);
  if (!Number.isInteger(value) || value < 0) throw new HttpError(400, `"${name}" must be a whole number.`);
  return value;
}

function comparer(order) {
  const [field, direction] = order.split(':');
  if (!Object.hasOwn(parcels[0], field)) throw new HttpError(400, 'Parcels have no such field.');
  const compare = field === 'weight' ? (a, b) => a - b : collator.compare;
  return (a, b) => (direction === 'desc' ? -1 : 1) * compare(a[field], b[field]);
}

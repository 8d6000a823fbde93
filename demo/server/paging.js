const { HttpError } = require('./endpoint');

const MAX_LIMIT = 200;

const collator = new Intl.Collator('en');
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ø', 'o').toLowerCase();

/** Applies `search`, `order`, `offset` and `limit` from a query string, and gives `{rows, total}`. */
function pageOf(rows, params, searched) {
  const offset = count(params, 'offset', 0);
  const limit = Math.min(count(params, 'limit', 50), MAX_LIMIT);
  const search = plain(params.get('search') ?? '');
  const found = rows.filter((row) => !search || searched.some((field) => plain(row[field]).includes(search)));
  for (const order of params.getAll('order').reverse()) found.sort(comparer(order, rows[0]));
  return { rows: found.slice(offset, offset + limit), total: found.length };
}

function count(params, name, fallback) {
  const value = Number(params.get(name) ?? fallback);
  if (!Number.isInteger(value) || value < 0) throw new HttpError(400, `"${name}" must be a whole number.`);
  return value;
}

function comparer(order, sample) {
  const [field, direction] = order.split(':');
  if (sample && !Object.hasOwn(sample, field)) throw new HttpError(400, 'The rows have no such field.');
  const compare = typeof sample?.[field] === 'number' ? (a, b) => a - b : collator.compare;
  return (a, b) => (direction === 'desc' ? -1 : 1) * compare(a[field], b[field]);
}

module.exports = { pageOf, plain };

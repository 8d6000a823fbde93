const { HttpError, readJson, sendJson } = require('../http');
const { orders, regions, shippingForm } = require('../order-book');
const { pageOf } = require('../paging');

const MAX_DOCUMENTS = 20;

function list(params) {
  const region = params.get('region') ?? 'all';
  const status = params.get('status');
  const found = orders.filter(
    (order) => ['all', order.area, order.city].includes(region) && (!status || order.status === status),
  );
  return pageOf(found, params, ['number', 'customer']);
}

function ship(res, order, body) {
  const { carrier, phone, tracking, weight, pickup, documents = [] } = body ?? {};
  if (order.shipment) throw new HttpError(409, 'This order has been shipped already.');
  if (typeof tracking !== 'string' || !Array.isArray(documents))
    throw new HttpError(400, 'This is no shipment.');
  const other = orders.find(({ shipment }) => shipment?.tracking === tracking);
  if (other) return sendJson(res, { errors: { tracking: `Order ${other.number} has this number.` } }, 422);
  order.status = 'Shipped';
  order.shipment = { carrier, phone, tracking, weight };
  order.pickup = pickup;
  order.documents = documents.slice(0, MAX_DOCUMENTS).map(String);
  sendJson(res, order, 201);
}

/**
 * `GET /api/orders?region=Europe` pages as `/api/parcels` does, `/api/orders/desk` gives the regions and the
 * shipping form, and `/api/orders/A-1001` one order. `POST` to that ships it, until the server stops.
 */
exports.request = async (req, res, { pathname, searchParams }) => {
  const name = pathname.split('/')[3];
  if (!name) return sendJson(res, list(searchParams));
  if (name === 'desk') return sendJson(res, { regions, shippingForm });
  const order = orders.find(({ number }) => number === name);
  if (!order) throw new HttpError(404, 'No order has this number.');
  if (req.method === 'POST') ship(res, order, await readJson(req));
  else sendJson(res, order);
};

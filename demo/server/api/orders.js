const { HttpError, readJson } = require('../endpoint');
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

function ship(order, body) {
  const { carrier, phone, tracking, weight, pickup, documents = [] } = body ?? {};
  if (order.shipment) throw new HttpError(409, 'This order has been shipped already.');
  if (typeof tracking !== 'string' || !Array.isArray(documents))
    throw new HttpError(400, 'This is no shipment.');
  const other = orders.find(({ shipment }) => shipment?.tracking === tracking);
  if (other)
    return Response.json({ errors: { tracking: `Order ${other.number} has this number.` } }, { status: 422 });
  order.status = 'Shipped';
  order.shipment = { carrier, phone, tracking, weight };
  order.pickup = pickup;
  order.documents = documents.slice(0, MAX_DOCUMENTS).map(String);
  return Response.json(order, { status: 201 });
}

/**
 * `GET /api/orders?region=Europe` pages as `/api/parcels` does, `/api/orders/desk` gives the regions and the
 * shipping form, and `/api/orders/A-1001` one order. `POST` to that ships it, until the server stops.
 */
exports.request = async (request, { pathname, searchParams }) => {
  const name = pathname.split('/')[3];
  if (!name) return Response.json(list(searchParams));
  if (name === 'desk') return Response.json({ regions, shippingForm });
  const order = orders.find(({ number }) => number === name);
  if (!order) throw new HttpError(404, 'No order has this number.');
  return request.method === 'POST' ? ship(order, await readJson(request)) : Response.json(order);
};

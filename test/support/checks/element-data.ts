import angular from 'angular';

const jQuery = window['jQuery'];
const touched = new Set<Element>();

/** jqLite lists its data in one cache. jQuery keeps it on the elements, so those are noted as it is set. */
export function trackElementData() {
  if (!jQuery) return;
  const note = (owner, method: string, targets: (self, first) => unknown[]) => {
    const original = owner[method];
    owner[method] = function (...args) {
      for (const target of targets(this, args[0])) if (target instanceof Element) touched.add(target);
      return original.apply(this, args);
    };
  };
  note(jQuery.fn, 'data', (self) => self.toArray());
  note(jQuery, 'data', (_self, element) => [element]);
  note(jQuery.event, 'add', (_self, element) => [element]);
}

export function takeElementData() {
  const stores = jQuery ? takeFromJQuery() : takeFromJqLite();
  // Its handlers are off the page by now; a stale record would stop the next spec from adding its own.
  for (const target of [window, document]) angular.element(target).off().removeData();
  return stores
    .map(({ data, events }) => [
      ...Object.keys(data ?? {}),
      ...Object.keys(events ?? {}).map((type) => `on ${type}`),
    ])
    .filter((keys) => keys.length)
    .map(
      (keys) => `Leak: element data (${keys.join(', ')}) was never cleaned; remove with jqLite's remove()`,
    );
}

function takeFromJQuery() {
  const elements = [...touched].filter((element) => jQuery.hasData(element));
  const stores = elements.map((element) => ({
    data: { ...jQuery.data(element) },
    events: { ...jQuery._data(element, 'events') },
  }));
  touched.clear();
  return stores;
}

function takeFromJqLite() {
  const cache = angular.element['cache'];
  const lasting = [window, document].map((target) => String(target[angular.element['expando']]));
  return Object.keys(cache)
    .filter((id) => !lasting.includes(id))
    .map((id) => {
      const store = cache[id];
      delete cache[id];
      return store;
    });
}

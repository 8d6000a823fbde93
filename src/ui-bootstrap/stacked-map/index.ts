import { componentModule } from '../shared/modules';

// eslint-disable-next-line joinery/no-private-angular -- UI Bootstrap's name for its own service, not a part of AngularJS.
const SERVICE_NAME = '$$stackedMap';

interface Entry {
  key: unknown;
  value: unknown;
}

/** A map that knows its latest entry. The drop-in has no use for it, but applications keep their own panels in one. */
function createNew() {
  const entries = new Map<unknown, Entry>();
  const top = (): Entry | undefined => [...entries.values()].at(-1);
  const remove = (key: unknown): Entry | undefined => {
    const entry = entries.get(key);
    entries.delete(key);
    return entry;
  };
  return {
    add: (key: unknown, value: unknown) => void entries.set(key, { key, value }),
    get: (key: unknown) => entries.get(key),
    keys: () => [...entries.keys()],
    length: () => entries.size,
    top,
    remove,
    removeTop: () => remove(top()?.key),
  };
}

export default componentModule('stackedMap').factory(SERVICE_NAME, () => ({ createNew })).name;

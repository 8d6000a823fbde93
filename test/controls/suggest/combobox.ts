import { deferred, render, settle, user } from '../../support';

export const OPTION = '[role=option]';
export const BY_ID = 'jn-suggest-label="$item.name" jn-suggest-value="$item.id"';
export const cities = () => ['Cork', 'Malmö', 'Lisbon', 'Lima'].map((name, id) => ({ id, name }));

export function combobox(attributes, values = {}, after = '') {
  const view = render(
    `<form name="form" ng-submit="submitted = true">
      <input name="city" ng-model="city" aria-label="City" ${attributes}><button>Go</button>${after}</form>`,
    { cities: cities(), ...values },
  );
  const input = view.find('input') as HTMLInputElement;
  return {
    view,
    input,
    scope: view.scope,
    isOpen: () => input.getAttribute('aria-expanded') === 'true',
    active: () => document.getElementById(input.getAttribute('aria-activedescendant'))?.textContent,
    async type(text) {
      input.focus();
      await user.type(text);
      await settle();
    },
  };
}

/** A source whose replies the spec gives by hand. */
export function server() {
  const calls = [];
  const search = (query, signal) => {
    calls.push({ query, signal, ...deferred() });
    return calls.at(-1).promise;
  };
  const reply = async (index, value) => {
    calls.at(index).resolve(value);
    await settle();
  };
  return { calls, search, reply };
}

import { deferred, render } from '../../support';

/** A form whose `unique` rule is answered by the spec, through `requests`. */
export function withServer(markup: string, values = {}, rules = {}) {
  const requests = [] as { value; signal; resolve; reject }[];
  const unique = {
    async: true,
    debounce: 20,
    message: 'Taken.',
    validate(value, { signal }) {
      const reply = deferred();
      requests.push({ value, signal, ...reply });
      return reply.promise;
    },
  };
  const addRules = (provider) =>
    Object.entries({ unique, ...rules }).forEach(([name, rule]) => provider.add(name, rule));
  const view = render(markup, values, {
    setup: (module) => module.config(['jnValidatorsProvider', addRules]),
  });
  return {
    view,
    requests,
    input: view.find<HTMLInputElement>('input'),
    message: () => view.text('.jn-message'),
  };
}

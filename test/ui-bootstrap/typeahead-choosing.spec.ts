import { deferred, settle, until, user } from '../support';
import { renderUib } from './fixtures';

describe('the match that uib-typeahead chooses', () => {
  const cities = ['Paris', 'Parma', 'Porto', 'Prague'];

  /** Only the search for "P" is ever answered. */
  function start(attributes = '') {
    const find = (text) => (text === 'P' ? cities : deferred().promise);
    const view = renderUib(
      `<input aria-label="City" class="form-control" ng-model="vm.city"
        uib-typeahead="city for city in find($viewValue)" ${attributes}><button>Next</button>`,
      { find, vm: {} },
    );
    const input = view.find('input') as HTMLInputElement;
    input.focus();
    async function openList() {
      await user.type('P');
      await until(() => view.texts('li').length);
    }
    return { view, input, vm: view.scope.vm, openList };
  }

  for (const key of ['Enter', 'Tab']) {
    it(`has the typed text, when ${key} comes before the reply`, async () => {
      const { vm, openList } = start();
      await openList();
      await user.type('or');
      await user.press(key);
      expect(vm.city).toBe('Porto');
    });
  }

  it('is none on leaving, when no match of the earlier text has the typed one', async () => {
    const { view, vm, openList } = start('typeahead-select-on-blur="true"');
    await openList();
    await user.type('isa');
    view.find('button').focus();
    expect(vm.city).toBe('Pisa');
  });

  it('is the first under a resting pointer, and the one under it once it moves', async () => {
    const { view, input, openList } = start();
    const { left, bottom } = input.getBoundingClientRect();
    await user.hover({ x: left + 60, y: bottom + 72 });
    await openList();
    await until(() => view.findAll('li:hover').length);
    await settle();
    expect([view.text('li:hover'), view.text('li.active')]).toEqual(['Porto', 'Paris']);

    await user.hover({ x: left + 70, y: bottom + 72 });
    expect(view.text('li.active')).toBe('Porto');
  });
});

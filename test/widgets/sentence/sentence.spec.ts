import fc from 'fast-check';
import { render, user } from '../../support';

const SEVEN = ['shoes', 'pants', 'socks', 'hats', 'belts', 'ties', 'gloves'];
const sentence = (attributes = '', content = '', items: unknown = SEVEN) =>
  render(`<jn-sentence items="items" ${attributes}>${content}</jn-sentence>`, { items });

describe('jn-sentence', () => {
  it('joins items that come late and change in place', () => {
    const view = sentence('', '', null);
    expect(view.text()).toBe('');
    view.set({ items: ['shoes', { name: 'pants' }] });
    expect(view.text()).toBe('shoes and pants');
    view.apply(({ items }) => items.push('socks'));
    expect(view.text()).toBe('shoes, pants, and socks');
    view.apply(({ items }) => (items[1].name = 'hats'));
    expect(view.text()).toBe('shoes, hats, and socks');
  });

  it('counts what is over the limit', () => {
    expect(sentence('limit="2"').text()).toBe('shoes, pants, and 5 more');
    expect(sentence('limit="0"').text()).toBe('7 more');
    expect(sentence('limit="2" type="disjunction" more="{count} others"').text()).toBe(
      'shoes, pants, or 5 others',
    );
  });

  it('takes a filtered list', () => {
    const view = render(`<jn-sentence items="items | filter:'ts'"></jn-sentence>`, { items: SEVEN });
    expect(view.text()).toBe('pants, hats, and belts');
  });

  it('follows the language at run time', () => {
    const view = sentence('limit="2"', '', ['Juan', 'Inés']);
    const more = ({ count }) => (count === 1 ? 'otro' : `otros ${count}`);
    view.apply(() => view.get('jnConfig').set({ locale: 'es', sentence: { more } }));
    expect(view.text()).toBe('Juan e Inés');
    view.apply(({ items }) => items.push('Ana'));
    expect(view.text()).toBe('Juan, Inés y otro');
  });

  it('agrees with Intl.ListFormat', () => {
    const view = sentence('limit="limit" jn-defaults="{locale: locale}"');
    const lists = fc.array(fc.constantFrom('a', 'Inés', '{{1+1}}', '<b>', '$&', '{0}', '7'), {
      maxLength: 6,
    });
    const locales = fc.constantFrom('en', 'de', 'es', 'ja', 'he', 'ar');
    const property = fc.property(lists, fc.nat(6), locales, (items, limit, locale) => {
      view.set({ items, limit, locale });
      const words = items.length > limit ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
      expect(view.element.textContent).toBe(new Intl.ListFormat(locale).format(words));
    });
    fc.assert(property, { seed: 4 });
  });

  it('shows each item through its content, with no space before a comma', () => {
    const view = sentence('limit="2"', '\n <!-- note --> <b>\n {{$index}}{{mark}} {{$item}}\n </b>\n');
    view.set({ mark: '.' });
    expect(view.text()).toBe('0. shoes, 1. pants, and 5 more');
  });

  it('keeps the markup and focus of an item that moves', async () => {
    const view = sentence('', '<button>{{$item}}</button>', ['a', 'b']);
    await user.press('Tab');
    const button = document.activeElement;
    view.set({ items: ['c', 'b', 'a'] });
    expect(document.activeElement).toBe(button);
    expect(view.findAll('button')[2]).toBe(button);
  });

  it('takes markup for the rest, and digests only what it names', async () => {
    const view = render(
      `<jn-sentence items="items" limit="vm.limit">{{$item}}
        <span jn-template="more"><button title="{{$items.join()}}" ng-click="vm.limit = null">{{$count}} others</button></span>
      </jn-sentence>`,
      { items: SEVEN.slice(0, 3), vm: { limit: 1 } },
    );
    const watchers = view.watchers();
    view.set({ items: SEVEN.slice(0, 4) });
    expect([view.text(), view.find('button').title]).toEqual(['shoes and 3 others', 'pants,socks,hats']);
    expect(view.watchers()).toBe(watchers);
    await user.click('button');
    expect(view.text()).toBe('shoes, pants, socks, and hats');
  });

  it('works inside itself', () => {
    const view = sentence('', '(<jn-sentence items="$item" type="disjunction"></jn-sentence>)', [
      ['a', 'b'],
      ['c'],
    ]);
    expect(view.text()).toBe('(a or b) and (c)');
  });

  it('refuses what is not an array', () => {
    expect(sentence('', '', 'shoes').expectError('bad-items')).toContain('shoes');
  });
});

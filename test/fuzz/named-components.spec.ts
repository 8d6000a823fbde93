import fc from 'fast-check';
import { render } from '../support';
import { anyText, anyValue, codes, forAll, INHERITED, same, textOf } from './property';

const setup = (module) =>
  module.component('myTile', { bindings: { myText: '@' }, template: '<b>{{$ctrl.myText}}</b>' });

const NAME_CODES = ['unknown-directive', 'built-in-directive'];
const LAYOUT_CODES = [...NAME_CODES, 'bad-layout', 'bad-bindings', 'undeclared-binding'];

describe('random data that names components', () => {
  it('shows through jn-dynamic only what is registered and allowed', () => {
    const view = render('<div jn-dynamic="name" jn-allow="allow"></div>', { allow: [] }, { setup });
    const names = fc.oneof(
      fc.constantFrom('my-tile', 'myTile', 'ng-include', 'script', 'jn-tabs'),
      textOf(['my', '-', 'tile', 'Tile', ' ', '>', '"', 'x-', ...INHERITED], 3),
      anyValue,
    );
    forAll(
      fc.tuple(names, fc.constantFrom('my-tile', 'other, myTile', ['myTile'], 'other', [])),
      ([name, allow]) => {
        view.set({ name: null });
        view.set({ name, allow });
        const refused = codes();
        const shows = ['my-tile', 'myTile'].includes(name as string) && /tile/i.test(String(allow));
        same(view.findAll('b').length, Number(shows));
        same(refused.length, Number(!shows && name != null && name !== '' && name !== false));
        same(
          refused.filter((code) => ![...NAME_CODES, 'directive-not-allowed'].includes(code)),
          [],
        );
      },
    );
  });

  it('feeds through jn-dynamic only declared bindings, as typed', () => {
    const view = render(`<div jn-dynamic="'my-tile'" jn-bindings="values"></div>`, {}, { setup });
    const declared = fc.constantFrom('myText', 'my-text');
    forAll(fc.tuple(fc.oneof(declared, anyText, fc.constant('ng-click')), anyText), ([key, text]) => {
      view.set({ values: {} });
      view.set({ values: { [key]: text } });
      if (key === 'myText' || key === 'my-text') same(view.find('b').textContent, text);
      else same(codes(), ['undeclared-binding']);
    });
  });

  it('settles, whatever the keys of an object that is watched', () => {
    const markup = `<b jn-template="cell">{{text}}</b><p jn-outlet="'cell'" jn-locals="locals"></p>
      <div jn-outlet="'cell'" jn-locals="{nested: [locals]}"></div>`;
    const view = render(markup);
    const entries = fc.array(fc.tuple(fc.constantFrom('length', '0', ...INHERITED), anyValue), {
      maxLength: 3,
    });
    forAll(fc.tuple(entries, fc.nat(9)), ([others, text]) => {
      view.set({ locals: Object.fromEntries([...others, ['text', text]]) });
      same(view.text('p'), String(text));
    });
  });

  it('shows every sound leaf of a layout in order, and a coded error for the rest', () => {
    const view = render('<jn-layout config="config"></jn-layout>', {}, { setup });
    const sound = new WeakMap<object, string[]>();
    const holding = (node: object, texts: string[]) => (sound.set(node, texts), node);
    const textsOf = (nodes) => nodes.flatMap((node) => sound.get(node) ?? []);
    const odd = fc.oneof(anyValue, fc.record({ sm: anyValue }));
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof({ maxDepth: 3 }, tie('leaf'), tie('broken'), tie('box'), tie('box')),
      leaf: fc.nat(9).map((n) => holding({ component: 'my-tile', bindings: { myText: `t${n}` } }, [`t${n}`])),
      broken: fc.oneof(
        anyValue,
        fc.record({ id: odd, span: odd, component: odd, bindings: odd }, { requiredKeys: ['component'] }),
        fc.record({ rows: odd, columns: odd, span: odd }, { requiredKeys: [] }),
      ),
      box: fc
        .tuple(fc.constantFrom('rows', 'columns'), fc.array(tie('node'), { maxLength: 3 }))
        .map(([kind, nodes]) => holding({ [kind]: nodes }, textsOf(nodes))),
    }));
    forAll(fc.array(node, { maxLength: 3 }), (config) => {
      view.set({ config });
      same(
        codes().filter((code) => !LAYOUT_CODES.includes(code)),
        [],
      );
      same(view.texts('b'), textsOf(config));
    });
  });
});

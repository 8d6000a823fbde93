import { render } from '../../support';

describe('jn-hide-empty with no slot inside', () => {
  it('hides its element while the content has no text', () => {
    const view = render('<p jn-hide-empty><b>{{note}}</b> <i ng-if="more">More</i></p>');
    expect(view.find('p').hidden).toBeTrue();

    view.set({ note: 'Fragile' });
    expect(view.text()).toBe('Fragile');

    view.set({ note: ' ' });
    expect(view.find('p').hidden).toBeTrue();
  });

  it('goes by the transcluded content, not the caption beside it', () => {
    const template = '<p jn-hide-empty>Note: <span ng-transclude></span></p>';
    const setup = (module) => module.component('myNote', { transclude: true, template });

    const view = render('<my-note><b>{{none}}</b></my-note><my-note>Fragile</my-note>', {}, { setup });

    expect(view.texts('p')).toEqual(['Note: Fragile']);
  });
});

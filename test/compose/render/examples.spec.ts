import { renderExample, until, user } from '../../support';

describe('the render examples', () => {
  it('turn radio buttons into a select, then into text', async () => {
    const view = renderExample('render/choices');
    await user.click(view.findAll('[type=radio]')[2]);
    await user.click('button');
    expect(view.find<HTMLSelectElement>('select').selectedOptions[0].text).toBe('Lisbon');
    await user.click('[type=checkbox]');
    expect(view.texts('jn-render')).toEqual(['Traveller: Ada', 'Destination: Lisbon']);
  });

  it('offer a select on a phone, with the same answer', async () => {
    const view = renderExample('render/choices');
    await user.click('[type=radio]');
    await user.viewport(400, 700);
    await until(() => view.findAll('select').length);
    expect(view.find<HTMLSelectElement>('select').selectedOptions[0].text).toBe('Cork');
  });

  it('fill an accordion, and override one renderer', async () => {
    const view = renderExample('render/accordion');
    await user.click(view.findAll('jn-panel button')[1]);
    expect(view.texts('li')).toEqual(['Dovetail saw', 'Marking gauge']);
    await user.click('jn-panel button');
    expect(view.text('jn-render')).toContain('mina@example.com');
    await user.click('[type=checkbox]');
    expect(view.text('jn-render')).toBe('Mina Okafor (details hidden)');
  });
});

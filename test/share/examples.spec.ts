import angular from 'angular';
import { flags, renderExample, settle, until, user } from '../support';

async function append(input, text) {
  await user.click(input);
  await user.press('End');
  await user.type(text);
}

describe('the sharing examples', () => {
  it('change the currency three components down', async () => {
    const view = renderExample('context/layers');
    await user.press('Tab', 'ArrowDown');
    expect(view.texts('.badge')).toEqual(['£68.00', '£102.00']);
  });

  it('edit the nearest address', async () => {
    const view = renderExample('context/stores');
    await append(view.findAll('input')[0], '!');
    await append(view.findAll('input')[1], '?');
    expect(view.text('output')).toBe('Account: Leeds!. Gift: Porto?.');
  });

  it('keep the volume in step', async () => {
    const view = renderExample('sharing/sync');
    await user.press('Tab', 'ArrowRight', 'Tab', 'ArrowUp', 'Tab', 'Space');
    expect(view.text('output')).toBe('Volume 42');
  });

  it('control each player on its own', async () => {
    const view = renderExample('sharing/players');
    await user.press('Tab', 'Enter');
    expect(view.texts('output')).toEqual(['Playing', 'Paused']);
    await user.press('Enter', 'Tab', 'Enter');
    expect(view.texts('output')).toEqual(['Paused', 'Playing']);
  });

  it('collect the answers as they show', async () => {
    const view = renderExample('sharing/collect');
    await user.press('Tab', 'End');
    await user.click(view.findAll('button')[1]);
    await user.click('.primary');
    expect(view.text('output')).toBe('Delivery 3, Quality 5');
  });

  it('hand the offer to the next card', async () => {
    const view = renderExample('sharing/singleton');
    await user.click('button');
    await until(() => view.findAll('.card').length === 2);
    expect(view.texts('.row')).toEqual(['Mallet Free delivery over €50', 'Square']);
  });

  it('start from what the server rendered', async () => {
    const view = renderExample('sharing/hydrate');
    expect(view.text('output')).toBe('Order 1042 for Ines Duarte: €72. Engrave {{ 6 * 7 }} on each.');
    await append(view.find('input'), '-Lee');
    await user.press('Tab', 'ArrowUp');
    expect(view.text('output')).toContain('Ines Duarte-Lee: €96.');
  });

  it('call back with arguments and a result', async () => {
    const view = renderExample('messages/callbacks');
    await user.click(view.findAll('button')[1]);
    expect([view.text('button'), view.text('output')]).toEqual(['Buy for €48', 'Basket: 2 × Walnut']);
  });

  it('look up a filter, pick a match and save the search', async () => {
    const view = renderExample('messages/finder');
    await append(view.find('input'), 'al');
    expect(view.texts('button:not(.primary)')).toEqual(['Alder']);
    await user.press('Shift+Tab', 'ArrowDown');
    await user.click(view.findAll('button')[1]);
    expect(view.text('output')).toBe('Picked Walnut.');
    await user.click('.primary');
    expect(view.text('output')).toBe('Saved the search: contains al.');
  });

  it('hear a custom event, by mouse or touch', async () => {
    const view = renderExample('messages/events');
    await user.click('button');
    expect(view.text('output')).toBe('Scanned OAK-101, by mouse');
    await user.tap('button');
    await until(() => view.text('output').includes('102'));
    expect(view.text('output')).toBe('Scanned OAK-102, by touch');
  });

  it('hear an event that jQuery or jqLite triggers', () => {
    const view = renderExample('messages/events');
    const event = { type: 'scanned', detail: { code: 'ASH-7' } };
    angular.element(view.find('.stack'))[flags.jquery ? 'trigger' : 'triggerHandler'](event);
    expect(view.text('output')).toBe('Scanned ASH-7');
  });

  it('derive a list and leave the original', async () => {
    const view = renderExample('messages/derive');
    await user.click('button');
    expect(view.texts('.badge')).toEqual(['240 cm', '200 cm', '180 cm']);
    expect(view.scope.lengths).toEqual([120, 240, 90, 180, 200]);
  });

  it('draw what the socket sends, until paused', async () => {
    const view = renderExample('stream/chart');
    const picture = () => view.find<HTMLCanvasElement>('canvas').toDataURL();
    const received = () => parseInt(view.text('.badge').replace(',', ''));
    await until(() => received() > 2);
    const early = picture();
    await user.press('Tab', 'ArrowDown');
    await until(() => received() > 200);
    await user.press('Home');
    await settle();
    const atPause = received();
    await settle();
    expect(picture()).not.toBe(early);
    expect(received()).toBe(atPause);
  });
});

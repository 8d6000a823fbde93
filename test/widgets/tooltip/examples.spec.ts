import { renderExample, user } from '../../support';

const tip = () => document.querySelector<HTMLElement>('[role=tooltip]').innerText;

describe('the tooltip examples', () => {
  it('count likes while the tooltip shows', async () => {
    renderExample('tooltip/current');
    await user.press('Tab', 'Enter');

    expect(tip()).toBe('13 people like this');
  });

  it('describe each plan with one template', async () => {
    renderExample('tooltip/rich');
    await user.press('Tab', 'Tab');

    expect(tip()).toBe('$49.00 a month\nUp to 25 people');
  });
});

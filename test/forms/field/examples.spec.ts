import { renderExample, settle, until, user } from '../../support';
import { retype } from './fixtures';

describe('the field and validation examples', () => {
  it('saves a profile under the name of the chosen contact', async () => {
    const view = renderExample('fields/profile');
    await user.click('button');
    await user.type('Ada');
    await user.click('[value=phone]');
    await settle();
    await retype('[name=phone]', '123');
    await user.click('[type=checkbox]');
    await user.click('button');
    expect([view.text('[role=status]'), view.scope.form.phone.$modelValue]).toEqual(['Saved.', '123']);
  });

  it('lists a booking’s errors', async () => {
    const view = renderExample('fields/summary');
    await retype('[type=number]', '20');
    await user.press('Enter');
    expect(view.texts('a')).toEqual([
      'Guest: This field is required.',
      'Nights: We let rooms for up to 14 nights.',
    ]);
  });

  it('capitalizes a city', async () => {
    const view = renderExample('fields/transform');
    expect(view.scope.parcel.city).toBe('Lisbon');
    await retype('input', 'évora');
    expect(view.scope.parcel.city).toBe('Évora');
  });

  it('refuses a name that is taken', async () => {
    const view = renderExample('validation/sign-up');
    await retype('input', 'ada');
    await user.press('Tab');
    await until(() => view.find('input').ariaInvalid === 'true');
    expect(view.text('.jn-message')).toBe('That name is taken.');
  });

  it('compares two passwords', async () => {
    const view = renderExample('validation/match');
    await retype('input', 'password');
    await user.press('Tab', 'p', 'Shift+Tab');
    expect(view.texts('.jn-message')).toEqual(['', 'The passwords differ.']);
  });

  it('rewrites a price in the chosen locale', async () => {
    const view = renderExample('validation/decimal');
    view.findAll('select')[1].focus();
    await user.press('ArrowDown');
    expect([view.find<HTMLInputElement>('input').value, view.text('code')]).toEqual(['1249,5', '1249.5']);
  });

  it('pulls the deposit down with the price', async () => {
    const view = renderExample('validation/slider');
    expect(view.texts('.jn-hint')).toEqual(['€800', '€600 of €800']);
    view.find('input').focus();
    await user.press('Home');
    expect(view.texts('.jn-hint')).toEqual(['€100', '€100 of €100']);
  });
});

import { renderExample, settle, until, user } from '../../support';
import { retype } from './fixtures';

describe('the field and validation examples', () => {
  it('saves a profile under the name of the chosen contact', async () => {
    const view = renderExample('fields/profile');
    await user.click('button');
    expect([view.text('.jn-hint'), view.text('.jn-message')]).toEqual([
      'As it appears on your passport.',
      'This field is required.',
    ]);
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
    expect(view.texts('.jn-message')).toEqual([
      'This field is required.',
      'We let rooms for up to 14 nights.',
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

  it('applies a rule of its own, shows the server’s refusal on its field, then signs up', async () => {
    const view = renderExample('validation/sign-up');
    await retype('input', 'Mina');
    await retype('[type=email]', 'm@mail.invalid');
    expect(view.text('.jn-message')).toBe('Use only lower-case letters and digits.');
    await retype('input', 'mina');
    await user.press('Enter');
    await until(() => view.texts('.jn-message')[1] === 'No mail reaches this address.');
    await retype('[type=email]', 'm@example.com');
    await user.press('Enter');
    await until(() => view.text('[role=status]').startsWith('Welcome'));
    expect(view.text('[role=status]')).toBe('Welcome, mina.');
  });

  it('refuses a price with too many places or digits', async () => {
    const view = renderExample('validation/decimal');
    for (const [typed, model] of [
      ['1.234', 'undefined'],
      ['123456', 'undefined'],
      ['12345.67', '12345.67'],
    ]) {
      await retype('input', typed);
      await user.press('Tab');
      expect([view.text('code'), !!view.text('.jn-message')]).toEqual([model, model === 'undefined']);
    }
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

import { renderExample, user } from '../../support';
import { enter } from '../../controls/field/fixtures';
import { FormDriver } from './schema-form';

describe('the JSON Schema examples', () => {
  it('takes an order for delivery', async () => {
    const form = new FormDriver(renderExample('schema/playground'));
    await form.type('Name', 'Ada');
    await form.choose('Handover', 'delivery');
    await form.press('Order');
    await user.type('Rua');
    await form.press('Order');
    expect(form.view.text('form [role=status]')).toBe('Ordered.');
    expect(JSON.parse(form.view.text('pre'))).toEqual({
      name: 'Ada',
      loaves: 2,
      by: 'delivery',
      street: 'Rua',
    });
  });

  it('follows an edited schema, and says what is wrong with a bad one', () => {
    const form = new FormDriver(renderExample('schema/playground'));
    enter(form.view.find('textarea'), '{"properties": {"loaves": {"type": "count"}}}');
    expect(form.view.text('[role=alert]')).toContain('#/properties/loaves/type');
    enter(form.view.find('textarea'), '{"properties": {"loaves": {"type": "number"}}}');
    expect([form.view.text('[role=alert]'), form.control('loaves').value]).toEqual(['', '2']);
  });

  it('changes to paying by invoice', async () => {
    const form = new FormDriver(renderExample('schema/payment'));
    await form.choose('Kind of payment', 'Invoice');
    await form.type('Street', 'Rua');
    await form.type('City', 'Porto');
    await form.press('Save');
    expect(form.view.text('.success')).toBe('Saved.');
  });

  it('adds a section to a section', async () => {
    const form = new FormDriver(renderExample('schema/outline'));
    await form.press('Add Section');
    await user.type('Half-blind');
    expect(form.view.find<HTMLInputElement>('[name="sections.0.sections.0.heading"]').value).toBe(
      'Half-blind',
    );
  });
});

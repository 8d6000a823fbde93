import { until, user } from '../support';
import { renderUib } from './fixtures';

describe('uib-accordion', () => {
  it('toggles once by Space without scrolling, and closes the other group', async () => {
    const view = renderUib(
      `<uib-accordion>
        <div uib-accordion-group heading="Billing" is-open="vm.billing">Card</div>
        <div uib-accordion-group heading="Audit" is-disabled="true">Log</div>
        <div uib-accordion-group heading="Shipping" is-open="vm.shipping">Address</div>
      </uib-accordion>`,
      { vm: { billing: true } },
    );
    let wouldScroll = true;
    view.element.addEventListener('keypress', (event) => (wouldScroll = !event.defaultPrevented));

    await user.press('Tab', 'Tab', 'Space');
    await until(() => view.texts('.panel-body').join() === 'Address');

    expect([view.scope.vm, wouldScroll]).toEqual([{ billing: false, shipping: true }, false]);
    expect(view.texts('.panel-open [aria-expanded=true]')).toEqual(['Shipping']);
  });

  it('shows the heading attribute while the heading markup is absent', () => {
    const view = renderUib(
      `<uib-accordion><div uib-accordion-group heading="{{name}}" class="panel-{{'info'}}">
        <uib-accordion-heading ng-if="count"><b>{{count}}</b> new</uib-accordion-heading>
      </div></uib-accordion>`,
      { name: 'Mail', count: 2 },
    );
    expect(view.text('.panel.panel-info a')).toBe('2 new');

    view.set({ count: 0, name: 'Inbox' });

    expect(view.text('a')).toBe('Inbox');
  });
});

import { until, user, type RenderOptions } from '../support';
import { renderUib } from './fixtures';

const PICKER = '<div uib-datepicker ng-model="due" datepicker-options="options"></div>';
const day = (name: string): string => `button[aria-label$="${name}"]`;

function start(values: object, markup = PICKER, options?: RenderOptions) {
  const view = renderUib(markup, values, options);
  const scope = view.scope as unknown as { due: Date };
  const activeName = () => {
    const id = document.activeElement?.getAttribute('aria-activedescendant') ?? '';
    return document.getElementById(id)?.querySelector('button.active')?.getAttribute('aria-label');
  };
  return { view, scope, activeName };
}

describe('uib-datepicker', () => {
  it('picks a day, and keeps the time of day', async () => {
    const due = new Date(2024, 4, 6, 9, 30);
    const { view, scope } = start({ due });
    await user.click(day('May 21, 2024'));
    expect(scope.due).toEqual(new Date(2024, 4, 21, 9, 30));
    expect(due.getDate()).toBe(6);
    await until(() => view.findAll('.uib-day').length === 42);
    expect(view.texts('[aria-selected=true] .btn-info')).toEqual(['21']);
  });

  it('names the active cell, and keeps the focus through months and years', async () => {
    const { scope, activeName } = start({ due: new Date(2024, 4, 6) });
    await user.press('Tab', 'ArrowDown');
    expect(activeName()).toBe('Monday, May 13, 2024');
    await user.press('Control+ArrowUp', 'Control+ArrowUp', 'ArrowRight');
    expect(activeName()).toBe('2025');
    await user.press('Enter', 'ArrowLeft');
    expect(activeName()).toBe('April 2025');
    await user.press('Enter', 'End', 'Space');
    expect(scope.due).toEqual(new Date(2025, 3, 30));
  });

  it('turns the arrows round in right-to-left text', async () => {
    const { activeName } = start({ due: new Date(2024, 4, 6) }, PICKER, { dir: 'rtl' });
    await user.press('Tab', 'ArrowLeft');
    expect(activeName()).toBe('Tuesday, May 07, 2024');
  });

  it('shows February after 31 January', async () => {
    const { view } = start({ due: new Date(2023, 0, 31) });
    await user.click('.uib-right');
    expect(view.text('.uib-title')).toBe('February 2023');
  });

  it('stays in a year before 100', async () => {
    const { scope } = start({ due: new Date('0050-06-10T00:00') });
    await user.click(day('June 12, 50'));
    expect(scope.due).toEqual(new Date('0050-06-12T00:00'));
  });

  it('follows options that come late, and does not pick a disabled day by key', async () => {
    const { view, scope } = start({ due: new Date(2024, 4, 6) });
    view.set({
      options: { startingDay: 1, dateDisabled: ({ date }: { date: Date }) => date.getDate() === 7 },
    });
    await user.press('Tab', 'ArrowRight', 'Enter');
    expect(view.text('thead small')).toBe('Mon');
    expect(scope.due).toEqual(new Date(2024, 4, 6));
  });

  it('changes mode alone when it shares its options, and follows a mode that the application sets', async () => {
    const options = { datepickerMode: 'day' };
    const { view } = start({ due: new Date(2024, 4, 6), options }, PICKER + PICKER);
    await user.click('.uib-title');
    await until(() => view.findAll('table').length === 2);
    expect(view.texts('.uib-title')).toEqual(['2024', 'May 2024']);
    view.apply(() => (options.datepickerMode = 'year'));
    await until(() => view.findAll('table').length === 2);
    expect(view.texts('.uib-title')).toEqual(['2021 - 2040', '2021 - 2040']);
  });

  it("takes an ancestor's model, and the focus when it is asked to", () => {
    const markup = '<div ng-model="due"><div ng-if="shown"><div uib-datepicker></div></div></div>';
    const { view, activeName } = start({ due: new Date(2024, 4, 6) }, markup);
    view.set({ shown: true });
    view.scope.$broadcast('uib:datepicker.focus');
    expect(activeName()).toBe('Monday, May 06, 2024');
  });

  it("runs an application's template that uses uib-is-class", async () => {
    const template = `<p id="{{uniqueId}}-title">{{title}}</p><p ng-repeat="row in rows track by $index">
      <button ng-repeat="dt in row" id="{{::dt.uid}}" ng-click="select(dt.date)"
        uib-is-class="'chosen' for selectedDt on dt">{{::dt.label}}</button></p>`;
    const templates = { 'uib/template/datepicker/day.html': template };
    const { view } = start({ due: new Date(2024, 4, 6) }, PICKER, { templates });
    await user.click(view.findAll('button')[10]);
    await until(() => view.findAll('button').length === 42);
    expect(view.texts('.chosen')).toEqual(['08']);
  });

  it('reports a malformed uib-is-class, and a model that is no date', () => {
    const { view } = start({ due: 'soon' }, `${PICKER}<p uib-is-class="active"></p>`);
    expect(view.expectError('bad-is-class')).toContain('"active"');
    expect(view.expectError('bad-date-model')).toContain('"soon"');
  });

  it('shows and picks each day once where a midnight was skipped', async () => {
    await user.timeZone('America/Sao_Paulo');
    const { view, scope } = start({ due: new Date(2016, 9, 1) });
    const days = view.texts('.uib-day span:not(.text-muted)').map(Number);
    expect(days).toEqual(Array.from({ length: 31 }, (_, index) => index + 1));
    await user.click(day('October 16, 2016'));
    expect(scope.due.getDate()).toBe(16);
    await user.click(day('October 17, 2016'));
    expect(scope.due).toEqual(new Date(2016, 9, 17));
  });

  it('reads an ISO day as that day west of Greenwich', async () => {
    await user.timeZone('America/New_York');
    const { view } = start({ due: '2024-05-06' });
    expect(view.text('.btn-info')).toBe('06');
  });
});

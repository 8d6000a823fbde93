import { render, user } from '../support';
import { file, uploader } from './upload/uploader';

describe('ng-readonly', () => {
  const MODEL = 'ng-model="vm.value" ng-readonly="isLocked"';
  const toggles = '<jn-toggle value="1">One</jn-toggle><jn-toggle value="2">Two</jn-toggle>';

  for (const [name, markup, target, before, after] of [
    ['switch', `<jn-switch label="Mail" ${MODEL}></jn-switch>`, '[role=switch]', true, false],
    ['toggle group', `<jn-toggle-group label="N" ${MODEL}>${toggles}</jn-toggle-group>`, 'jn-toggle', 2, 1],
    [
      'multiple toggle group',
      `<jn-toggle-group label="N" multiple ${MODEL}>${toggles}</jn-toggle-group>`,
      'jn-toggle',
      [2],
      [2, 1],
    ],
  ] as const) {
    it(`keeps the value of a ${name} for as long as it holds`, async () => {
      const view = render(markup, { vm: { value: before }, isLocked: true });
      await user.click(target);
      expect(view.scope.vm.value).toEqual(before);

      view.set({ isLocked: false });
      await user.click(target);
      expect(view.scope.vm.value).toEqual(after);
      view.set({ isLocked: true });
    });
  }

  it('keeps the files of an upload', () => {
    const stored = file('old.txt');
    const { view, scope, add } = uploader('ng-readonly="true"', { files: stored });
    add(file('new.txt'));
    expect([scope.files, view.findAll('jn-upload button:enabled')]).toEqual([stored, []]);
  });
});
